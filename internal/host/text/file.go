package text

import (
	"io"
	"os"
	"path/filepath"
	"strings"
)

// ReadFile reads a source or an image, refusing one over MaxFile before it fills memory.
func ReadFile(path string) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, MaxFile+1))
	if len(data) > MaxFile {
		return nil, errLongFile
	}
	return data, err
}

// CleanPath is filepath.Clean, unless that would lead to another file. To the system, link/.. is the folder
// above the link's target, so such a path is returned as it is.
func CleanPath(path string) string {
	if last := strings.LastIndex(path, ".."+string(filepath.Separator)); last >= 0 {
		folder := path[:last+len("..")]
		actual, err := os.Stat(folder)
		cleaned, _ := os.Stat(filepath.Clean(folder))
		if err == nil && !os.SameFile(actual, cleaned) {
			return path
		}
	}
	return filepath.Clean(path)
}

// JoinPath is filepath.Join, with CleanPath's care for links.
func JoinPath(folder, name string) string {
	if folder == "" {
		return CleanPath(name)
	}
	return CleanPath(folder + string(filepath.Separator) + name)
}
