package resume

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
)

// maxFiles is how many names are tried. The later ones serve only while damaged files hold the earlier.
const maxFiles = 9

// paths returns the names that the script can have, in the order in which they are used.
func paths() ([]string, error) {
	state, err := stateFolder()
	if err != nil {
		return nil, errors.New("there is no state folder: set HOME or XDG_STATE_HOME")
	}
	all := []string{filepath.Join(state, "bcd35", "resume.txt")}
	for n := 2; n <= maxFiles; n++ {
		all = append(all, filepath.Join(state, "bcd35", fmt.Sprintf("resume-%d.txt", n)))
	}
	return all, nil
}

func stateFolder() (string, error) {
	if folder := os.Getenv("XDG_STATE_HOME"); filepath.IsAbs(folder) { // the XDG rules say to ignore a relative one
		return folder, nil
	}
	if runtime.GOOS == "windows" {
		return os.UserCacheDir() // %LocalAppData%
	}
	home, err := os.UserHomeDir()
	return filepath.Join(home, ".local", "state"), err
}
