package results

import (
	"bytes"
	"cmp"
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
	switch {
	case crowded:
		return msg.New("results.too-many-commands", "Limit", mostCommands, "AtOnce", mostTickCommands)
	case expanded(rec.Lesson)+expanded(rec.Line) > mostTextBytes:
		return msg.New("results.too-much-text", "Limit", "256 KiB")
	default:
		return msg.Text{}
	}
}

// expanded measures a YAML text with its aliases written out, as far as just past the limit.
func expanded(text string) int {
	var root yaml.Node
	if len(text) > mostTextBytes || yaml.Unmarshal([]byte(yamlfile.Decode([]byte(text))), &root) != nil {
		return len(text)
	}
	size := 0
	for todo := []*yaml.Node{&root}; len(todo) > 0 && size <= mostTextBytes; todo = todo[1:] {
		n := cmp.Or(todo[0].Alias, todo[0])
		size, todo = size+len(n.Value)+len(n.Content), append(todo, n.Content...)
	}
	return max(size, len(text))
}
