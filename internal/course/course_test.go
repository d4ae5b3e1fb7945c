package course

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"reflect"
	"slices"
	"strings"
	"testing"

	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/world"
)

func lesson(id, line string) string {
	return strings.NewReplacer("my-lesson", id, "line: udine-cividale", "line: "+line).Replace(string(lessons.Starter()))
}

func line(remark string) string {
	return "# " + remark + "\n" + string(world.Builtin("udine-cividale"))
}

// zipped writes pairs of name and content, with the names as they are.
func zipped(pairs ...string) []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for pair := range slices.Chunk(pairs, 2) {
		entry, _ := w.CreateHeader(&zip.FileHeader{Name: pair[0], Method: zip.Deflate, NonUTF8: true})
		_, _ = entry.Write([]byte(pair[1]))
	}
	_ = w.Close()
	return out.Bytes()
}

// forged writes entries whose headers are altered after the fact.
func forged(content []byte, entries int, alter func(*zip.FileHeader)) []byte {
	var packed, out bytes.Buffer
	deflater, _ := flate.NewWriter(&packed, flate.BestSpeed)
	_, _ = deflater.Write(content)
	_ = deflater.Close()
	w := zip.NewWriter(&out)
	for i := range entries {
		h := &zip.FileHeader{
			Name: fmt.Sprint(i, ".yaml"), Method: zip.Deflate, CRC32: crc32.ChecksumIEEE(content),
			CompressedSize64: uint64(packed.Len()), UncompressedSize64: uint64(len(content)),
		}
		alter(h)
		entry, _ := w.CreateRaw(h)
		_, _ = entry.Write(packed.Bytes())
	}
	_ = w.Close()
	return out.Bytes()
}

// summary gives each lesson's file and the remark on its line, then each problem.
func summary(c Course) (rows []string) {
	for _, l := range c.Lessons {
		_, line := l.Source()
		remark, _, _ := strings.Cut(line, "\n")
		rows = append(rows, strings.TrimSpace(l.File+" "+remark))
	}
	for _, p := range c.Problems {
		rows = append(rows, p.File+" "+p.Message.ID)
	}
	return rows
}

func wantCourse(t *testing.T, files []File, want ...string) {
	t.Helper()
	if got := summary(Open(nil, files...)); !slices.Equal(got, want) {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestAZipOpensAsPeopleMakeIt(t *testing.T) {
	wantCourse(t, []File{{"Corso.ZIP", zipped(
		"Corso/", "",
		"Corso/10 esame.YML", lesson("exam", `..\Linee\Città.yaml`),
		"Linee/citt\x85.yaml", line("code page 437"),
		`Corso\2 banco\a.yaml`, lesson("desk", "linea.yaml"),
		`Corso\2 banco\`, "",
		`Corso\2 banco\LINEA.YAML`, line("beside a"),
		"./Corso/3/b.yaml", lesson("other", "linea.yaml"),
		"Corso/3/linea.yaml", line("beside b"),
		"Corso/4/c.yaml", lesson("mac", "perché.yaml"),
		"Corso/4/perche\u0301.yaml", line("macOS"),
		"__MACOSX/Corso/._a.yaml", "\x00\x05",
		"Corso/.a.yaml", "draft",
		"Corso/leggimi.txt", "notes",
	)}},
		"Corso.ZIP/Corso/2 banco/a.yaml # beside a", "Corso.ZIP/Corso/3/b.yaml # beside b",
		"Corso.ZIP/Corso/4/c.yaml # macOS", "Corso.ZIP/Corso/10 esame.YML # code page 437")
}

func TestABadFileDoesNotStopTheOthers(t *testing.T) {
	wantCourse(t, []File{
		{"z.yaml", []byte(lesson("z", "linee/mia.yaml"))},
		{"mia.yaml", []byte(line("dropped without its folder"))},
		{"cut.zip", zipped("a.yaml", "x")[:40]},
		{"download", zipped("a.yaml", lesson("a", "mia.yaml"), "b.yaml", lesson("b", "levante-x"), "old.zip", "")},
		{"empty.zip", zipped("notes.txt", "")},
		{"guess.zip", zipped("a.yaml", lesson("a", "l.yaml"), "x/l.yaml", line("x"), "y/l.yaml", line("y"))},
		{"tab.zip", zipped("a.yaml", lesson("a", "l.yaml"), "b.yaml", lesson("b", "l.yaml"), "l.yaml", "places:\n\t- x")},
		{"unused.yaml", []byte(line("") + "colour: red\n")},
	},
		"z.yaml # dropped without its folder", "cut.zip pack.damaged", "download/a.yaml lesson.no-line", "download/b.yaml lesson.no-line",
		"download/old.zip pack.nested", "empty.zip pack.empty", "guess.zip/a.yaml lesson.no-line", "tab.zip/l.yaml file.tab", "unused.yaml key.unknown")
}

func TestAZipPastALimitIsRefused(t *testing.T) {
	mebibyte, asIs := make([]byte, 1<<20), func(*zip.FileHeader) {}
	for name, c := range map[string]struct {
		data []byte
		want string
	}{
		"2,000 files":     {forged(nil, 2000, asIs), ""},
		"2,001 files":     {forged(nil, 2001, asIs), "pack.too-many"},
		"129 MiB":         {forged(mebibyte, 129, asIs), "pack.too-big"},
		"said to be less": {forged(mebibyte, 129, func(h *zip.FileHeader) { h.UncompressedSize64 = 10 }), "pack.damaged"},
		"sizes that wrap": {forged(nil, 2, func(h *zip.FileHeader) { h.UncompressedSize64 = 1 << 63 }), "pack.too-big"},
		"overlapping":     {forged(nil, 10, func(h *zip.FileHeader) { h.CompressedSize64 = 400 }), "pack.damaged"},
		"wrong checksum":  {forged([]byte("x"), 1, func(h *zip.FileHeader) { h.CRC32++ }), "pack.damaged"},
		"password":        {forged(nil, 1, func(h *zip.FileHeader) { h.Flags = 1 }), "pack.password"},
		"LZMA":            {forged(nil, 1, func(h *zip.FileHeader) { h.Method = 14 }), "pack.method"},
		"parent":          {zipped("a/../../b.yaml", ""), "pack.outside"},
		"backslashes":     {zipped(`..\b.yaml`, ""), "pack.outside"},
		"root":            {zipped("/b.yaml", ""), "pack.outside"},
		"drive":           {zipped(`C:\b.yaml`, ""), "pack.outside"},
	} {
		got := ""
		if _, p := Unpack(File{"c.zip", c.data}); p != nil {
			got = p.Message.ID
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
	if files, p := Unpack(File{"c.zip", forged([]byte("../x"), 1, func(h *zip.FileHeader) { h.SetMode(fs.ModeSymlink) })}); len(files) > 0 || p != nil {
		t.Errorf("a link gives %v, %v", files, p)
	}
}

func TestPackWritesWhatUnpackReads(t *testing.T) {
	files := []File{{"1 città.yaml", []byte("a")}, {"linee/b.yaml", []byte("b")}}
	data, err := Pack(files)
	if got, p := Unpack(File{"c.zip", data}); err != nil || !reflect.DeepEqual(got, files) {
		t.Errorf("got %v, %v, %v", got, err, p)
	}
	for name, want := range map[string]string{"../a": "pack.outside", "LINEE/B.yaml": "pack.bad-name", ".a": "pack.bad-name", "": "pack.bad-name"} {
		var why msg.Text
		if _, err := Pack(append(files[:2:2], File{Name: name})); !errors.As(err, &why) || why.ID != want {
			t.Errorf("%q: got %v, want %s", name, err, want)
		}
	}
}

func load(t testing.TB, id, lineName string) *lessons.Lesson {
	t.Helper()
	l, problems := lessons.Load("x.yaml", []byte(lesson(id, lineName)), func(name string) (string, []byte, error) { return name, []byte(line("own")), nil })
	if l == nil {
		t.Fatal(problems)
	}
	return l
}

func TestALinkCarriesALessonWithItsLine(t *testing.T) {
	wantCourse(t, Files(load(t, "mia", "linee/MIA.yaml")), "mia.yml # own")
	for lineName, want := range map[string]string{"udine-cividale": "link.yaml", `C:\linee\mia.txt`: "link.yaml # own", "link.yaml": "link.yml # own"} {
		link := Link(load(t, "mia", lineName))
		for _, text := range []string{link, "index.html?lang=it#course=" + link[:60] + "\r\n" + link[60:] + ".", link[:9] + "%20" + link[9:] + "&x=1"} {
			files, p := FromLink(text)
			if p != nil {
				t.Fatal(p)
			}
			wantCourse(t, files, want)
		}
		for _, text := range []string{"", link[:len(link)-2], link[:100] + link[104:]} {
			if _, p := FromLink(text); p == nil || p.Message.ID != "pack.bad-link" {
				t.Errorf("%d of %d characters: %v", len(text), len(link), p)
			}
		}
	}
}

func TestALinkIsHeldToTheLimitOfALesson(t *testing.T) {
	var packed bytes.Buffer
	w, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
	_, _ = w.Write(make([]byte, 3*yamlfile.MaxBytes))
	_ = w.Close()
	if _, p := FromLink(base64.RawURLEncoding.EncodeToString(packed.Bytes())); p == nil || p.Message.ID != "file.too-big" {
		t.Error(p)
	}
}

func FuzzUnpack(f *testing.F) {
	f.Add(zipped("Corso/", "", `Corso\a.yaml`, "id: a", "citt\x85.YML", "places: []", "__MACOSX/._a", ""))
	f.Add(zipped("../a.yaml", ""))
	f.Add(forged([]byte("id: a"), 2, func(h *zip.FileHeader) { h.UncompressedSize64 = 1 }))
	f.Fuzz(func(t *testing.T, data []byte) {
		files, problem := Unpack(File{"c.zip", data})
		for _, file := range files {
			if !fs.ValidPath(file.Name) || strings.ContainsAny(file.Name, "\\\x1b\n") || problem != nil {
				t.Errorf("%q came out, with %v", file.Name, problem)
			}
		}
		if c := Open(nil, File{"c.zip", data}); len(c.Lessons)+len(c.Problems)+c.Files == 0 {
			t.Error("nothing opened, and nothing was said")
		}
	})
}

func FuzzFromLink(f *testing.F) {
	f.Add(Link(load(f, "a", "udine-cividale")))
	f.Add("index.html#course=" + Link(load(f, "a", "mia.yaml")) + ".")
	f.Fuzz(func(t *testing.T, link string) {
		files, problem := FromLink(link)
		if (problem == nil) == (len(files) == 0) {
			t.Fatalf("%d files, with %v", len(files), problem)
		}
		for _, l := range Open(nil, files...).Lessons {
			if again, _ := FromLink(Link(l.Lesson)); len(Open(nil, again...).Lessons) != 1 {
				t.Error("its own link does not open")
			}
		}
	})
}
