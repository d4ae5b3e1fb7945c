package web

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v3"

	"vialibera/internal/station"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/locales"
	"vialibera/world"
)

func schemaPath(format string) string { return "static/schema/" + format + ".schema.json" }

func parseYAML(t *testing.T, text []byte) (value any) {
	t.Helper()
	if err := yaml.Unmarshal(text, &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestTheSchemasAcceptTheBuiltinFilesAndRefuseBrokenOnes(t *testing.T) {
	generated, _ := station.Generate(station.Example(), locales.New("it"))
	files := map[string][][]byte{"lesson": {lessons.Starter()}, "line": {generated}}
	for _, id := range lessons.BuiltinIDs() {
		files["lesson"] = append(files["lesson"], lessons.Builtin(id))
	}
	for _, id := range world.BuiltinIDs() {
		files["line"] = append(files["line"], world.Builtin(id))
	}
	for format, slips := range map[string][][2]string{
		"lesson": {
			{"format: 1", "format: 2"}, {"seat: cab 6701", ""}, {"seat: cab", "seat: car"}, {"until:", "untill:"}, {"aln663", "aln668"},
			{`"08:00"`, `"25:00"`}, {"minutes: 4", "minutes: 0"}, {"finding: left-early", "finding: late"}, {", do: drive", ""},
		},
		"line": {{"kind: home", "kind: main"}, {", row: 0", ", row: 9"}, {"speed: 30", "speed: 40"}, {"from: 0+000", "from: 0+0"}, {"circuits:", "circuit:"}, {"for: up, ", ""}},
	} {
		schema := jsonschema.NewCompiler().MustCompile(schemaPath(format))
		for _, text := range files[format] {
			if err := schema.Validate(parseYAML(t, text)); err != nil {
				t.Error(err)
			}
		}
		for _, slip := range slips {
			if schema.Validate(parseYAML(t, []byte(strings.Replace(string(files[format][0]), slip[0], slip[1], 1)))) == nil {
				t.Errorf("the %s schema accepts %q for %q", format, slip[1], slip[0])
			}
		}
	}
}

func asSet(words ...string) string {
	return strings.Join(slices.Compact(slices.Sorted(slices.Values(words))), " ")
}

// schemaSets gathers each object's keys and each list of choices, and wants every key described twice.
func schemaSets(t *testing.T, value any, sets map[string]bool) {
	children, _ := value.([]any)
	if object, is := value.(map[string]any); is {
		children = slices.Collect(maps.Values(object))
		if properties, has := object["properties"].(map[string]any); has {
			sets[asSet(slices.Collect(maps.Keys(properties))...)] = true
			for key, property := range properties {
				if text, _ := property.(map[string]any)["description"].(string); strings.Count(text, "\n\n") != 1 {
					t.Errorf("%s needs an English and an Italian description", key)
				}
			}
		}
		if choices, has := object["enum"].([]any); has {
			sets[asSet(strings.Fields(fmt.Sprintln(choices...))...)] = true
		}
	}
	for _, child := range children {
		schemaSets(t, child, sets)
	}
}

// loaderSets reads the keys and choices that a package's sources spell out.
func loaderSets(t *testing.T, pkg string) map[string]bool {
	sets := map[string]bool{}
	paths, _ := filepath.Glob("../" + pkg + "/*.go")
	for _, path := range slices.DeleteFunc(paths, func(path string) bool { return strings.HasSuffix(path, "_test.go") }) {
		for _, m := range regexp.MustCompile(`(?:\.Map\(|\.OneOf\(|\b(?:keys|types)\b.* := \[\]string\{)("[^)}]*)[)}]`).FindAllSubmatch(readFile(t, path), -1) {
			sets[asSet(strings.FieldsFunc(string(m[1]), func(r rune) bool { return strings.ContainsRune("\", \t\n", r) })...)] = true
		}
	}
	return sets
}

func TestTheSchemasHaveTheLoadersKeysAndChoices(t *testing.T) {
	var stocks []string
	for _, s := range world.Stocks() {
		stocks = append(stocks, s.ID)
	}
	systems := lessons.VocabularyOf(lessons.LoadLine(yamlfile.Read("", world.Builtin("valfredda")))).Systems
	loaders := map[string]map[string]bool{"lesson": loaderSets(t, "lessons"), "line": loaderSets(t, "world")}
	for _, computed := range [][]string{stocks, systems, lessons.Rules(), {"when", "wait", "do"}} {
		loaders["lesson"][asSet(computed...)] = true
	}
	for format, loader := range loaders {
		schema := map[string]bool{}
		schemaSets(t, parseYAML(t, readFile(t, schemaPath(format))), schema)
		loader[asSet("yes", "no", "true", "false", "sì", "si")] = true
		for set := range loader {
			if !schema[set] {
				t.Errorf("%s lacks what the loader reads: %s", schemaPath(format), set)
			}
		}
		for set := range schema {
			if !loader[set] {
				t.Errorf("%s has what the loader does not read: %s", schemaPath(format), set)
			}
		}
	}
}
