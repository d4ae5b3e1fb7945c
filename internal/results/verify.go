package results

import (
	"bytes"
	"cmp"
	"strings"
	"time"

	"go.yaml.in/yaml/v3"

	"vialibera/internal/course"
	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/world"
)

// Records come from trainees. Patience bounds the simulation, and these bound what
// cannot be interrupted: decoding, loading with its warm-up, and a single tick.
const (
	mostValues       = 1_000_000 // a day's run with a full trace has a third of that
	mostTextBytes    = 256 << 10 // of lesson and line together, with aliases expanded
	mostWarmUpBytes  = 32 << 10  // of the lesson's begin and events
	mostCommands     = 50_000
	mostTickCommands = 1000
	usualPatience    = 15 * time.Second
)

func read(f course.File) (*lessons.Record, *yamlfile.Problem) {
	if len(f.Data) <= lessons.MaxRecordBytes && bytes.Count(f.Data, []byte(",")) > mostValues {
		return nil, &yamlfile.Problem{File: f.Name, Message: msg.New("results.too-many-values", "Limit", mostValues)}
	}
	return lessons.ReadRecord(f.Name, f.Data)
}

// verify simulates a record again, and notes in r what it learns. It returns why the
// record is not verified, or an empty message.
func (b *Book) verify(rec *lessons.Record, r *Record) (why msg.Text) {
	defer func() {
		if recover() != nil { // a fault of the simulator must not cost the class its results
			why = msg.New("results.crashed")
		}
	}()
	deadline := time.Now().Add(cmp.Or(b.Patience, usualPatience))
	if why = tooHeavy(rec); !why.Empty() {
		return why
	}
	replay, problems := rec.Open("")
	if replay == nil {
		if last := problems[len(problems)-1].Message; last.ID == "record.bad-command" {
			return last
		}
		return msg.New("results.bad-lesson")
	}
	r.Title = lessons.Text{IT: label(replay.Lesson.Title.IT), EN: label(replay.Lesson.Title.EN)}
	r.source.choices = choicesOf(replay.Lesson)
	for !replay.Done() {
		if time.Now().After(deadline) {
			return msg.New("results.too-long")
		}
		// Once an earlier checkpoint differs, the rest need not be simulated.
		if replay.Advance(); replay.Tick()%world.Minute == 0 {
			if parted, _ := rec.Compare(replay.Run); parted < replay.Tick() {
				break
			}
		}
	}
	if parted, same := rec.Compare(replay.Run); !same {
		return msg.New("results.parted", "Time", parted.Clock())
	}
	for _, f := range replay.Findings {
		r.Findings = append(r.Findings, Broken{f.Rule, f.Cite, f.Tick})
	}
	return msg.Text{}
}

func tooHeavy(rec *lessons.Record) msg.Text {
	crowded := len(rec.Commands) > mostCommands
	for i := mostTickCommands; i < len(rec.Commands); i++ {
		crowded = crowded || rec.Commands[i].Tick == rec.Commands[i-mostTickCommands].Tick
	}
	if crowded {
		return msg.New("results.too-many-commands", "Limit", mostCommands, "AtOnce", mostTickCommands)
	}
	if len(rec.Lesson)+len(rec.Line) <= mostTextBytes {
		lesson := parsed(rec.Lesson)
		if !exceeds(mostTextBytes, lesson, parsed(rec.Line)) && !exceeds(mostWarmUpBytes, warmUp(lesson)...) {
			return msg.Text{}
		}
	}
	return msg.New("results.too-much-text", "Limit", "256 KiB", "Events", "32 KiB")
}

// parsed returns an empty node for a text that is not YAML, which Load will refuse.
func parsed(text string) *yaml.Node {
	var document yaml.Node
	if yaml.Unmarshal([]byte(yamlfile.Decode([]byte(text))), &document) != nil || len(document.Content) == 0 {
		return &yaml.Node{}
	}
	return document.Content[0]
}

// warmUp returns the parts of a lesson whose conditions are tried at each tick before it begins.
func warmUp(lesson *yaml.Node) (parts []*yaml.Node) {
	for i := 1; i < len(lesson.Content); i += 2 {
		key := cmp.Or(lesson.Content[i-1].Alias, lesson.Content[i-1])
		if name := strings.ToLower(strings.TrimSpace(key.Value)); name == "begin" || name == "events" {
			parts = append(parts, lesson.Content[i])
		}
	}
	return parts
}

// exceeds reports whether some YAML is longer than a limit, with its aliases written out.
func exceeds(left int, todo ...*yaml.Node) bool {
	for ; len(todo) > 0 && left >= 0; todo = todo[1:] {
		n := cmp.Or(todo[0].Alias, todo[0])
		left, todo = left-len(n.Value)-len(n.Content), append(todo, n.Content...)
	}
	return left < 0
}
