package cli

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"vialibera/lessons"
)

func TestMain(m *testing.M) {
	_ = os.Setenv("LC_ALL", "en_GB.UTF-8")
	m.Run()
}

// TestScripts runs testdata/*.txtar. "vialibera STATUS ARG..." runs the command line,
// which must end with that status, and with --json print one JSON value.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: map[string]func(*testscript.TestScript, bool, []string){
		"vialibera": func(ts *testscript.TestScript, _ bool, args []string) {
			var stdout bytes.Buffer
			status := Main(args[1:], &stdout, ts.Stderr(), func(lang, _ string, l *lessons.Lesson) error {
				if l == nil {
					return errors.New("no display")
				}
				stdout.WriteString("window " + lang + " " + l.ID)
				return nil
			})
			_, err := ts.Stdout().Write(stdout.Bytes())
			ts.Check(err)
			if strconv.Itoa(status) != args[0] {
				ts.Fatalf("exit status %d", status)
			}
			if args[len(args)-1] == "--json" && !json.Valid(stdout.Bytes()) {
				ts.Fatalf("not one JSON value")
			}
		},
		"replace": func(ts *testscript.TestScript, _ bool, args []string) {
			text := []byte(ts.ReadFile(args[0]))
			if !bytes.Contains(text, []byte(args[1])) {
				ts.Fatalf("nothing to replace")
			}
			ts.Check(os.WriteFile(ts.MkAbs(args[0]), bytes.Replace(text, []byte(args[1]), []byte(args[2]), 1), 0o600))
		},
	}})
}
