package scorm

import (
	"encoding/xml"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"vialibera/internal/course"
	"vialibera/internal/msg"
	"vialibera/lessons"
	"vialibera/world"
)

func site() (files []course.File) {
	for name := range strings.FieldsSeq("index.html vialibera.wasm vialibera.wasm.br loader.js studio.html studio/studio.wasm schema/lesson.json lessons/index.json lessons/other.yaml") {
		files = append(files, course.File{Name: name, Data: []byte(name)})
	}
	return files
}

// load reads a text with some of its words replaced.
func load(t *testing.T, text []byte, pairs ...string) *lessons.Lesson {
	t.Helper()
	line := func(name string) (string, []byte, error) { return name, world.Builtin("udine-cividale"), nil }
	l, problems := lessons.Load("x.yaml", []byte(strings.NewReplacer(pairs...).Replace(string(text))), line)
	if l == nil {
		t.Fatal(problems)
	}
	return l
}

func TestAPackageHasOneSCOForEachLesson(t *testing.T) {
	builtin := load(t, lessons.Builtin("first-route"))
	data, err := Build(site(), []*lessons.Lesson{
		builtin,
		load(t, lessons.Starter(), "it: Da San Gottardo a Remanzacco", `it: "</title><b>\"A\" & \x01{{lang}}"`),
		load(t, lessons.Starter(), "my-lesson", "first-run", "line: udine-cividale", "line: linee/mia.yaml"),
		builtin,
	}, Options{Lang: "it", Mode: "exam"})
	if err != nil {
		t.Fatal(err)
	}
	unpacked, _ := course.Unpack(course.File{Data: data})
	files := map[string]string{}
	for _, f := range unpacked {
		files[f.Name] = string(f.Data)
	}
	want := func(got any, text string) {
		t.Helper()
		if fmt.Sprint(got) != text {
			t.Errorf("got  %v\nwant %s", got, text)
		}
	}
	want(slices.Sorted(maps.Keys(files)), "[imsmanifest.xml index.html launch.js lessons/first-run.zip lessons/index.json lessons/my-lesson.yaml loader.js "+
		"sco-first-route.html sco-first-run.html sco-my-lesson.html vialibera.wasm]")
	want(files["lessons/index.json"], `["my-lesson.yaml","first-run.zip"]`)
	want(len(course.Open(nil, course.File{Data: []byte(files["lessons/first-run.zip"])}).Lessons), "1")

	var m struct {
		Version string `xml:"metadata>schemaversion"`
		Items   []struct {
			Resource string `xml:"identifierref,attr"`
			Title    string `xml:"title"`
		} `xml:"organizations>organization>item"`
		Resources []struct {
			ID    string `xml:"identifier,attr"`
			Type  string `xml:"http://www.adlnet.org/xsd/adlcp_rootv1p2 scormtype,attr"`
			Href  string `xml:"href,attr"`
			Files []struct {
				Href string `xml:"href,attr"`
			} `xml:"file"`
		} `xml:"resources>resource"`
	}
	if err := xml.Unmarshal([]byte(files["imsmanifest.xml"]), &m); err != nil {
		t.Fatal(err)
	}
	want([]any{m.Version, len(m.Items), m.Items[1]}, `[1.2 3 {sco-my-lesson </title><b>"A" & {{lang}}}]`)
	want(m.Resources[1], "{sco-my-lesson sco sco-my-lesson.html [{sco-my-lesson.html}]}")
	listed := []string{"imsmanifest.xml"}
	for _, r := range m.Resources {
		for _, f := range r.Files {
			listed = append(listed, f.Href)
		}
	}
	want(slices.Sorted(slices.Values(listed)), fmt.Sprint(slices.Sorted(maps.Keys(files))))
	want(strings.Contains(files["imsmanifest.xml"], "masteryscore"), "false")

	page := files["sco-my-lesson.html"]
	want([]any{strings.Contains(page, `<b>"A"`), strings.Count(page, "{{"), strings.Contains(page, `lang="it" data-lesson="my-lesson" data-mode="exam" data-namesake=""`)}, "[false 2 true]")
	want([]bool{strings.Contains(files["sco-first-run.html"], `namesake="yes"`), strings.Contains(files["sco-first-route.html"], `namesake="yes"`)}, "[true false]")
}

func TestAPackageThatCouldNotWorkIsRefused(t *testing.T) {
	a, b := load(t, lessons.Starter()), load(t, lessons.Starter(), "minutes: 4", "minutes: 5")
	for want, c := range map[string]struct {
		site []course.File
		list []*lessons.Lesson
		mode string
	}{
		"scorm.same-id":     {site(), []*lessons.Lesson{a, b}, ""},
		"scorm.no-lessons":  {site(), nil, ""},
		"scorm.no-site":     {site()[:1], []*lessons.Lesson{a}, ""},
		"value.want-choice": {site(), []*lessons.Lesson{a}, "easy"},
	} {
		var why msg.Text
		if _, err := Build(c.site, c.list, Options{Mode: c.mode}); !errors.As(err, &why) || why.ID != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
