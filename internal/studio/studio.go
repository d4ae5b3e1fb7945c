// Package studio answers the instructors' page, web/static/studio, with the same code as
// the command line. The page keeps the files; each request brings the ones that it is about.
package studio

import (
	"encoding/json"
	"io/fs"
	"path"
	"strings"

	"vialibera/internal/msg"
	"vialibera/internal/results"
	"vialibera/internal/station"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/locales"
)

// A Studio keeps only the built-in lines, and the records that it has verified. Its zero value is ready for use.
type Studio struct {
	*locales.Catalogue
	loader lessons.Library
	book   results.Book
}

// A file is a lesson or a line.
type file struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

// A request has the fields that its Op needs.
type request struct {
	Op   string `json:"op"`
	Lang string `json:"lang"`
	file
	// Files are the others that the instructor has, among which a lesson finds its line.
	Files []file `json:"files"`
	// Names go with the attached bytes.
	Names   []string      `json:"names"`
	Tree    yamlfile.Tree `json:"tree"`
	Station *station.Form `json:"form"`
	// Lessons are to be handed out, in a Mode, with a web build of the files in Site.
	Lessons []file   `json:"lessons"`
	Mode    string   `json:"mode"`
	Site    []string `json:"site"`

	attached [][]byte
}

// An answer has whatever its request asked for under "value".
type answer struct {
	Value    any       `json:"value"`
	Problems []problem `json:"problems"`

	data []byte
}

type problem struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Warning bool   `json:"warning"`
	Message string `json:"message"`
	// Path leads to the value in the file that was asked about; null in any other.
	Path []string `json:"path"`
}

// Answer carries out a request, and returns JSON and any file that was asked for.
func (s *Studio) Answer(text []byte, attached [][]byte) (reply, data []byte) {
	q := request{attached: attached}
	err := json.Unmarshal(text, &q)
	if s.Catalogue == nil || s.Lang != locales.Match(q.Lang) {
		s.Catalogue = locales.New(q.Lang)
	}
	op := map[string]func(*request) answer{
		"catalogue": s.catalogue, "builtin": s.builtin, "read": s.read, "rewrite": s.rewrite, "check": s.check,
		"transcribe": s.transcribe, "line": s.line, "open": s.openFiles, "timetable": s.timetable, "example": s.example, "station": s.station,
		"link": s.link, "pack": s.pack, "scorm": s.scorm, "results": s.results,
	}[q.Op]
	a := s.refuse(msg.New("studio.bad-request", "Name", q.Op))
	if err == nil && op != nil && len(q.Names) == len(attached) {
		a = op(&q)
	}
	if a.Problems == nil {
		a.Problems = []problem{}
	}
	reply, _ = json.Marshal(a) // it has only strings, numbers, and lists and maps of them
	return reply, a.data
}

func (s *Studio) refuse(why msg.Text) answer {
	return answer{Problems: []problem{{Message: s.Say(why)}}}
}

// worded puts problems into words. Those in f, which may be nil, also get their paths.
func (s *Studio) worded(problems []yamlfile.Problem, f *yamlfile.File) (all []problem) {
	for _, p := range problems {
		worded := problem{p.File, p.Line, p.Column, p.Warning, s.Say(p.Message), nil}
		if f != nil && p.File == f.Name {
			worded.Path, _ = f.Root.PathAt(p.Line, p.Column)
		}
		all = append(all, worded)
	}
	return all
}

// open finds a line among the instructor's files.
func (q *request) open(name string) (string, []byte, error) {
	for _, f := range q.Files {
		if strings.EqualFold(f.Name, path.Base(strings.ReplaceAll(name, `\`, "/"))) {
			return f.Name, []byte(f.Text), nil
		}
	}
	return name, nil, fs.ErrNotExist
}
