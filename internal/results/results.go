// Package results verifies trainees' records by simulating them again, and tabulates
// them. It takes and gives bytes, and imports course, lessons and locales.
// docs/commands.md says what a verified record proves and what it does not.
package results

import (
	"crypto/sha256"
	"encoding/json"
	"path"
	"slices"
	"strings"
	"time"
	"unicode"

	"vialibera/internal/course"
	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/world"
)

// A Book gathers records. Its zero value is ready for use, by one goroutine at a time.
type Book struct {
	// Patience is how long one record may be simulated; 15 seconds by default.
	Patience time.Duration

	loader     lessons.Library
	records    []Record
	seen       map[digest]bool
	duplicates int
	problems   []yamlfile.Problem
	given      []course.Lesson
	loose      []course.File // lessons and lines, opened together once all have come
}

type digest [sha256.Size]byte

func digestOf(values ...any) digest {
	sum := sha256.New()
	_ = json.NewEncoder(sum).Encode(values) // they are strings, numbers and lists of them
	return digest(sum.Sum(nil))
}

// A Record is what one file showed. Its texts are printable, on one line, and short.
type Record struct {
	File    string       `json:"file"`
	Trainee string       `json:"trainee"`
	Lesson  string       `json:"lesson"` // its id
	Title   lessons.Text `json:"title"`
	Mode    string       `json:"mode"` // guided, practice, exam, or empty
	Saved   time.Time    `json:"saved,omitzero"`
	Seed    uint64       `json:"seed,string"`
	// Result and Ticks are only the file's claim unless it is Verified.
	lessons.Result
	Ticks    world.Tick `json:"ticks"`
	Verified bool       `json:"verified"`
	Why      msg.Text   `json:"-"` // it is not verified
	// Findings are the new simulation's, and empty unless it is Verified.
	Findings []Broken `json:"findings"`
	// Text tells how the record's copy of the lesson compares with Original, which is
	// a file's name, or empty for a built-in lesson. Varied marks the game's own variations.
	Text     Match  `json:"text"`
	Original string `json:"original,omitempty"`
	Varied   bool   `json:"varied,omitempty"`
	// Twin is another trainee's file with the same commands at the same ticks.
	Twin string `json:"same_commands_as,omitempty"`

	source source
	play   digest // zero for a run with no commands
}

// Broken is a finding, without its words.
type Broken struct {
	Rule string     `json:"rule"`
	Cite string     `json:"cite"`
	Tick world.Tick `json:"tick"`
}

// Wanted reports whether a file found in a folder is one for Add.
func Wanted(name string) bool { return course.Offered(name) || isRecordName(name) }

// isRecordName also takes what Notepad and browsers make of a name: a.json.txt, a.json (1).
func isRecordName(name string) bool {
	return strings.Contains(strings.ToLower(path.Base(name)), ".json") && !course.Hidden(name)
}

// Add takes one file: a record, which it simulates at once; a lesson or line, with which
// the records are compared whenever they come; or a zip of these. progress, which may be
// nil, is called after each record in a zip.
func (b *Book) Add(f course.File, progress func(done, of int)) {
	switch {
	case f.IsZip():
		b.addZip(f, progress)
	case course.IsYAML(f.Name):
		b.loose = append(b.loose, f)
	default:
		b.addRecord(f)
	}
}

// Expect gives a lesson, as its instructor has it, for records to be compared with.
func (b *Book) Expect(l course.Lesson) { b.given = append(b.given, l) }

func (b *Book) addZip(archive course.File, progress func(done, of int)) {
	files, problem := course.Unpack(archive)
	if problem != nil {
		b.problems = append(b.problems, *problem)
		return
	}
	var records []course.File
	hasLessons, before := false, len(b.problems)
	for _, f := range files {
		switch f.Name = archive.Name + "/" + f.Name; {
		case course.IsYAML(f.Name):
			hasLessons = true
		case course.Offered(f.Name):
			b.problems = append(b.problems, yamlfile.Problem{File: f.Name, Message: msg.New("pack.nested")})
		case isRecordName(strings.TrimPrefix(f.Name, archive.Name+"/")):
			records = append(records, f)
		}
	}
	if hasLessons {
		c := course.Open(&b.loader, archive)
		b.given, b.problems = append(b.given, c.Lessons...), append(b.problems, failures(c.Problems)...)
	} else if records == nil && len(b.problems) == before {
		b.problems = append(b.problems, yamlfile.Problem{File: archive.Name, Message: msg.New("results.none")})
	}
	for i, f := range records {
		if b.addRecord(f); progress != nil {
			progress(i+1, len(records))
		}
	}
}

// failures leaves out a lesson's warnings, which are for its author to see in check.
func failures(problems []yamlfile.Problem) []yamlfile.Problem {
	return slices.DeleteFunc(problems, func(p yamlfile.Problem) bool { return p.Warning })
}

func (b *Book) addRecord(f course.File) {
	rec, problem := read(f)
	if rec == nil {
		b.problems = append(b.problems, *problem)
		return
	}
	if b.seen == nil {
		b.seen = map[digest]bool{}
	}
	key := digestOf(rec)
	if b.seen[key] {
		b.duplicates++
		return
	}
	b.seen[key] = true
	r := Record{
		File: Printable(f.Name), Trainee: label(rec.Trainee), Lesson: label(rec.ID), Seed: rec.Seed,
		Result: rec.Result, Ticks: rec.Ticks, Findings: []Broken{}, source: source{text: textOf(rec.Lesson, rec.Line)},
	}
	r.Ending = lessons.Ending(label(string(r.Ending)))
	if saved, err := time.Parse(time.RFC3339, rec.Saved); err == nil {
		if _, err := saved.MarshalJSON(); err == nil { // Parse allows zones that RFC 3339 does not
			r.Saved = saved
		}
	}
	if mode := strings.ToLower(label(rec.Mode)); slices.Contains(modes(), mode) {
		r.Mode = mode
	}
	if len(rec.Commands) > 0 {
		r.play = digestOf(rec.ID, rec.Commands)
	}
	r.Why = b.verify(rec, &r)
	r.Verified = r.Why.Empty()
	b.records = append(b.records, r)
}

// modes go from the most help to the least.
func modes() []string { return []string{"guided", "practice", "exam"} }

// Printable keeps a text from steering a terminal, or reversing what is written after it.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func label(text string) string { return msg.Clip(Printable(strings.Join(strings.Fields(text), " "))) }
