package results

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"vialibera/internal/course"
	"vialibera/lessons"
	"vialibera/locales"
	"vialibera/world"
)

func load(t testing.TB, text string) *lessons.Lesson {
	t.Helper()
	l, problems := lessons.Load("x.yaml", []byte(text), nil)
	if l == nil {
		t.Fatal(problems)
	}
	return l
}

func played(t testing.TB, text, script, trainee string) *lessons.Record {
	t.Helper()
	l := load(t, text)
	s, _ := l.Script(script)
	rec := lessons.Play(l, 1, s).Record()
	rec.Trainee = trainee
	return rec
}

func firstRoute() string { return string(lessons.Builtin("first-route")) }

func file(name string, rec *lessons.Record, edit func(*lessons.Record)) course.File {
	copied, _ := lessons.ReadRecord(name, rec.JSON())
	if edit != nil {
		edit(copied)
	}
	return course.File{Name: name, Data: copied.JSON()}
}

func report(files ...course.File) *Report {
	var b Book
	for _, f := range files {
		b.Add(f, nil)
	}
	return b.Report()
}

func want(t *testing.T, got any, text string) {
	t.Helper()
	if fmt.Sprint(got) != text {
		t.Errorf("got  %v\nwant %s", got, text)
	}
}

func TestAClassIsTabulated(t *testing.T) {
	pass, fail := played(t, firstRoute(), "solution", "Anna Rossi"), played(t, firstRoute(), "wrong-button", "anna  rossi")
	pass.Mode, pass.Saved, fail.Saved = "exam", "2026-03-04T09:05:06+01:00", "2026-03-04T08:30:00Z"
	good := file("anna.json", pass, nil)
	handedIn, _ := course.Pack([]course.File{
		file("Bruno/a.JSON", fail, func(r *lessons.Record) { r.Trainee, r.Mode = "Bruno", "guided" }),
		file("Bruno/b.json.txt", fail, func(r *lessons.Record) { r.Trainee, r.Result = "Bruno", pass.Result }),
		file("Carla.json", fail, func(r *lessons.Record) { r.Trainee, r.Commands[0].Do = "Carla", "win" }),
		{Name: "cut.json", Data: good.Data[:500]},
		{Name: "photo.jpg"},
	})
	var b Book
	var progress []string
	for _, f := range []course.File{
		{Name: "class.zip", Data: handedIn}, good, file("anna-2.json", fail, nil),
		{Name: "copy.json", Data: append([]byte("\ufeff"), good.Data...)},
		file("own.json", played(t, string(lessons.Starter()), "leaves-early", ""), nil),
	} {
		b.Add(f, func(done, of int) { progress = append(progress, fmt.Sprint(done, "/", of)) })
	}
	rep, en := b.Report(), locales.New("en")
	want(t, progress, "[1/4 2/4 3/4 4/4]")
	want(t, []any{len(rep.Records), rep.Duplicates, rep.Sound(), rep.Lessons}, "[6 1 false [first-route my-lesson]]")
	want(t, []any{len(rep.Problems), rep.Problems[0].File, rep.Problems[0].Message.ID}, "[1 class.zip/cut.json record.not-json]")
	grid := rep.Grid(en).Rows
	want(t, grid[1], "[Anna Rossi Passed 100/100, exam (2) ]")
	want(t, grid[2], fmt.Sprintf("[Bruno Not passed %d/100, guided (2) ]", fail.Result.Score))
	want(t, grid[3], "[Carla Not verified (1) ]")
	want(t, rep.Rules[0], "{wrong-track RCF 2.3.8 2 2}")
	want(t, rep.List(en).Rows[1], "[Anna Rossi first-route exam 2026-03-04 09:05:06 Passed 100 same anna.json]")
	want(t, rep.List(en).Rows[4], "[Bruno first-route  2026-03-04 08:30:00 Not verified  same class.zip/Bruno/b.json.txt]")
	want(t, []any{rep.Records[0].Text, rep.Records[1].Twin, rep.Records[2].Twin, rep.Records[3].Twin}, "[unknown  class.zip/Bruno/a.JSON anna-2.json]")
	want(t, []any{rep.Records[4].Why.ID, rep.Records[5].Why.ID}, "[results.parted record.bad-command]")
}

func TestAnEasedLessonIsNoticed(t *testing.T) {
	original := string(lessons.Starter())
	eased := strings.Replace(original, "until: train 6701 serves Remanzacco", "until: after 1 s", 1)
	honest, cheat := file("a.json", played(t, original, "leaves-early", "A"), nil), file("b.json", played(t, eased, "solution", "A"), nil)
	fromWindows := course.File{Name: "mia.YML", Data: []byte("\ufeff" + strings.ReplaceAll(strings.TrimSpace(original), "\n", "\r\n"))}
	pack, _ := course.Pack([]course.File{fromWindows})
	for _, given := range []course.File{fromWindows, {Name: "corso.zip", Data: pack}} {
		rep := report(honest, cheat, given)
		want(t, []any{rep.Records[0].Text, rep.Records[1].Text, rep.Records[1].Verified, rep.Sound()}, "[same differs true false]")
		want(t, rep.Table[0].Lessons["my-lesson"].Best.File, "a.json")
	}
	want(t, report(cheat, fromWindows).Grid(locales.New("en")).Rows, "[[A Lesson differs: Passed 100/100 (1)]]")

	rep := report(fromWindows, cheat, course.File{Name: "theirs.yaml", Data: []byte(eased)})
	want(t, []any{rep.Records[0].Original, rep.Problems[0].File, rep.Problems[0].Message.ID}, "[theirs.yaml theirs.yaml results.two-texts]")

	rep = report(file("c.json", played(t, firstRoute()+"# edited\n", "wrong-button", "A"), nil))
	want(t, []any{rep.Records[0].Text, rep.Rules}, "[differs []]")
}

func TestTheGamesOwnVariationsAreTheSameLesson(t *testing.T) {
	var lib lessons.Library
	shift := load(t, string(lessons.Builtin("open-shift")))
	harder, shorter := *shift.Shift, *shift.Shift
	harder.Failures, harder.Seed, shorter.Minutes = 6, 7, 21
	moved := shift.OnLine(&lib, "levante")
	drive := lessons.FreeDrive{Line: "udine-cividale", Stock: "aln663", Dir: world.Down, Traffic: true}.Load(&lib)
	driveText, _ := drive.Source()
	for i, c := range []struct {
		lesson *lessons.Lesson
		want   string
	}{
		{shift, "[same false]"},
		{shift.Varied(shift.Desks()[len(shift.Desks())-1], harder), "[same true]"},
		{moved, "[same true]"},
		{moved.Varied(moved.Desks()[0], harder), "[same true]"},
		{shift.Varied(shift.Seat, shorter), "[differs false]"},
		{drive, "[same true]"},
		{load(t, strings.Replace(driveText, "until: train 2002 serves", "until: start or train 2002 serves", 1)), "[differs false]"},
	} {
		r := report(file("r.json", lessons.Start(c.lesson, 1).Record(), nil)).Records[0]
		if got := fmt.Sprint([]any{r.Text, r.Varied}); got != c.want || !r.Verified {
			t.Errorf("case %d: got %s, want %s; %v", i, got, c.want, r.Why)
		}
	}
}

func TestAHostileRecordIsBounded(t *testing.T) {
	rec := played(t, firstRoute(), "solution", "A")
	aliases := "a: &a " + strings.Repeat("x", 1000) + "\nb: [" + strings.Repeat("*a, ", 1000) + "]\n"
	for i, c := range []struct {
		edit func(*lessons.Record)
		why  string
	}{
		{func(r *lessons.Record) { r.Ticks = 1 << 60 }, "results.parted"},
		{func(r *lessons.Record) { r.Commands = slices.Repeat(r.Commands[:1], mostTickCommands+1) }, "results.too-many-commands"},
		{func(r *lessons.Record) { r.Lesson += aliases }, "results.too-much-text"},
		{func(r *lessons.Record) { r.Line = "a: &a [*a, *a]" }, "results.too-much-text"},
		{func(r *lessons.Record) { r.Lesson = "Begin: " + strings.Repeat("not start or ", 3000) }, "results.too-much-text"},
		{func(r *lessons.Record) { r.Lesson = "steps: [" }, "results.bad-lesson"},
	} {
		if r := report(file("r.json", rec, c.edit)).Records[0]; r.Verified || r.Why.ID != c.why {
			t.Errorf("case %d: got %v, want %s", i, r.Why, c.why)
		}
	}
	crowded := `{"format": 1, "lesson": "x", "trace": [` + strings.Repeat("0,", mostValues) + "0]}"
	want(t, report(course.File{Name: "r.json", Data: []byte(crowded)}).Problems[0].Message.ID, "results.too-many-values")

	spent := Book{Patience: -time.Second}
	spent.Add(file("r.json", rec, nil), nil)
	want(t, spent.Report().Records[0].Why.ID, "results.too-long")
}

func TestTheCSVOpensInAnItalianExcel(t *testing.T) {
	rec := played(t, firstRoute(), "solution", "")
	rec.Saved, rec.Mode = "2026-03-04T09:05:06+01:00", "exam"
	it := locales.New("it")
	for name, field := range map[string]string{
		"=1+1": "'=1+1", "+39": "'+39", "-x": "'-x", "@x": "'@x", "007": "'007", "\t =1+1": "'=1+1", "＝1": "'＝1", "1/2": "'1/2",
		"VERO": "'VERO", "mar-1": "'mar-1", "Niccolò D'Amico": "Niccolò D'Amico", "Marco Neri 2": "Marco Neri 2", `a;"b"` + "\r\n=c": `a;"b" =c`,
		"a\x1b[2J\u202eb": "a\ufffd[2J\ufffdb",
	} {
		rec.Trainee = name
		data, marked := bytes.CutPrefix(report(file("r.json", rec, nil), course.File{Name: "=x.json"}).Details(it).CSV(), []byte("\xef\xbb\xbf"))
		r := csv.NewReader(bytes.NewReader(data))
		r.Comma = ';'
		rows, err := r.ReadAll()
		if !marked || err != nil || bytes.Count(data, []byte("\r\n")) != 3 || len(rows) != 3 {
			t.Fatalf("%v in %q", err, data)
		}
		want(t, rows[0][:4], "[Allievo Lezione Modalità Salvata il]")
		want(t, rows[1][:8], "["+field+" first-route esame 2026-03-04 09:05:06 Superata 100 uguale r.json]")
		want(t, []string{rows[2][7], rows[2][15]}, "['=x.json Illeggibile: la registrazione è troncata o non è JSON valido.]")
	}
}

func FuzzAdd(f *testing.F) {
	rec := played(f, string(lessons.Starter()), "leaves-early", "=A\x1b")
	rec.Trace, rec.Saved = nil, "2026-03-04T09:05:06+01:00"
	f.Add(rec.JSON())
	f.Add([]byte(`{"format":1,"id":"\u001b","lesson":"a: &a [*a]","mode":"x","saved":"0000-01-01T00:00:00+24:00","result":{"ending":"\n"}}`))
	en := locales.New("en")
	f.Fuzz(func(t *testing.T, data []byte) {
		b := Book{Patience: time.Second}
		b.Add(course.File{Name: "r.json", Data: data}, nil)
		rep := b.Report()
		if len(rep.Records) > 0 && rep.Records[0].Why.ID == "results.crashed" {
			t.Error("the simulator failed")
		}
		if text := fmt.Sprint(rep.Details(en), rep.Grid(en)); Printable(text) != text {
			t.Errorf("not printable: %q", text)
		}
		if _, err := json.Marshal(rep); err != nil {
			t.Error(err)
		}
	})
}
