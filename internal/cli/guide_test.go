package cli

import (
	"bytes"
	"encoding/json"
	"maps"
	"os"
	"regexp"
	"strings"
	"testing"

	"vialibera/internal/timetable"
	"vialibera/internal/yamlfile"
	"vialibera/world"
)

// The first YAML example of a guide is a whole lesson, and each later one replaces some of its keys.
func TestEveryExampleOfTheAuthoringGuideWorks(t *testing.T) {
	line := world.Load(yamlfile.Read("line", world.Builtin("udine-cividale")))
	for _, lang := range []string{"it", "en"} {
		guide, err := os.ReadFile("../../docs/authoring." + lang + ".md")
		if err != nil {
			t.Fatal(err)
		}
		t.Run(lang, func(t *testing.T) {
			t.Chdir(t.TempDir())
			run := func(args ...string) string {
				var out bytes.Buffer
				if status := Main(append(args, "--lang", "en"), &out, &out, nil); status != allWell || strings.Contains(out.String(), "warning:") {
					t.Errorf("%v: status %d: %s", args, status, &out)
				}
				return out.String()
			}
			var whole map[string]any
			examples := regexp.MustCompile("(?s)```(\\w*)\n(.*?)```").FindAllStringSubmatch(string(guide), -1)
			for _, example := range examples {
				switch text := example[2]; example[1] {
				case "sh":
					for command := range strings.Lines(text) {
						run(strings.Fields(command)[1:]...)
					}
				case "csv":
					if trains, problems := timetable.Read("example", []byte(text), line); len(trains) != strings.Count(text, "\n")-1 || problems != nil {
						t.Errorf("%d trains, %v", len(trains), problems)
					}
				default:
					lesson := maps.Clone(whole)
					data, _ := json.Marshal(yamlfile.Read("example", []byte(text)).Root.Tree())
					if err := json.Unmarshal(data, &lesson); err != nil {
						t.Fatalf("%v in %s", err, text)
					}
					if data, _ = json.Marshal(lesson); whole == nil {
						whole, data = lesson, []byte(text)
					}
					if err := os.WriteFile("example.yaml", data, 0o600); err != nil {
						t.Fatal(err)
					}
					run("check", "example.yaml")
				}
			}
			if len(examples) < 8 {
				t.Errorf("only %d examples were found", len(examples))
			}
		})
	}
}
