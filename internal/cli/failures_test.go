package cli_test

import (
	"os"
	"strings"
	"testing"
)

func requireFailure(t *testing.T, command string, wantStatus int, want string) {
	t.Helper()
	if output, status := run(command); status != wantStatus || !strings.Contains(output, want) {
		t.Errorf("%s gives status %d and\n%s\nwant %d and %s", command, status, output, wantStatus, want)
	}
}

func TestEveryCommandReportsAROMThatIsMissingOrDead(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("dead.obj", []byte("0000:0100\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, command := range []string{"eval 1", "explain 1", "trace 1", "trace", "compare sin 1", "sweep sin --from 1 --to 2"} {
		requireFailure(t, command+" --rom missing.obj", 2, "bcd35: missing.obj: ")
		requireFailure(t, command+" --rom dead.obj", 1, "undefined instruction 0100 at address 0000")
	}
	requireFailure(t, "asm missing.obj -o -", 2, "bcd35: missing.obj: ")
	requireFailure(t, "disasm missing.obj", 2, "bcd35: missing.obj: ")
}

func TestEveryOutputReportsAFullDiskAndAMissingFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	if _, err := os.Stat("/dev/full"); err != nil || os.Symlink("/dev/full", "full.svg") != nil {
		t.Skip("there is no /dev/full")
	}
	const sweep, design = "sweep sin --from 1 --to 2 --method taylor ", "design --error 0.3 "
	for _, command := range []string{
		"asm -o", "asm --listing", "explain 1 --html", "compare sin 1 --plot", sweep + "--plot", sweep + "--csv", sweep + "-n 2 --csv",
		design + "--c", design + "--header", design + "--verilog", design + "--vectors", design + "--plot",
	} {
		requireFailure(t, command+" full.svg", 2, "bcd35: full.svg: no space left on device")
		requireFailure(t, command+" nowhere/a.svg", 2, "bcd35: nowhere/a.svg: ")
	}
	requireFailure(t, "source full.svg/my", 2, "bcd35: full.svg/my: not a directory")
}

func TestWrongArgumentsGetTheUsage(t *testing.T) {
	for command, want := range map[string]string{
		"asm":                      "give -o IMAGE",
		"asm a b":                  "write bcd35 asm [ROM]",
		"disasm":                   "write bcd35 disasm ROM",
		"disasm a b":               "write bcd35 disasm ROM",
		"source":                   "write bcd35 source FOLDER",
		"source a b":               "write bcd35 source FOLDER",
		"compare":                  "write bcd35 compare FUNCTION",
		"compare pow 1 2 3":        "write bcd35 compare FUNCTION",
		"sweep":                    "write bcd35 sweep FUNCTION",
		"sweep sin cos":            "write bcd35 sweep FUNCTION",
		"sweep sinh":               "unknown function",
		"design --error 0.3 extra": "write bcd35 design --error E",
		"design --error 1,000":     `--error "1,000": it is not a number`,
		"design":                   "give the error to meet",
		"design --error 2":         `--error "2": it is more than`,
		"eval -f nowhere/keys":     "nowhere/keys: ",
		"--play nowhere/keys":      "nowhere/keys: ",
		"trace cso":                "unknown word",

		"sweep sin --from x --to 1":                 "--from: ",
		"sweep pow --from 1 --to 2 --y x":           "--y: ",
		"sweep sin --from 1 --to 2 --method abacus": "unknown method",
		"compare sin 1 --trim 1e999":                "out of range",
		"compare sin 1 --trim 1,000":                "two different numbers",
	} {
		requireFailure(t, command, 2, want)
	}
}
