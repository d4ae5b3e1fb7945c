package cli

import (
	"slices"
	"strings"

	"vialibera/internal/course"
	"vialibera/internal/msg"
	"vialibera/internal/scorm"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/web"
)

func (c *call) scorm() int {
	path, mode := c.flags["-o"], strings.ToLower(c.flags["--mode"])
	if path == "" {
		return c.refuseWith(msg.New("cli.wrong-arguments", "Usage", c.command.usage))
	}
	if mode != "" && !slices.Contains(scorm.Modes(), mode) {
		return c.refuseWith(msg.Unknown("value.want-choice", mode, scorm.Modes()))
	}
	var list []*lessons.Lesson
	var k checker
	for _, name := range c.operands {
		some, problems := someLessons(name)
		list = append(list, some...)
		k.add(problems)
	}
	if yamlfile.Failed(k.problems) {
		return c.refuse(k.problems...)
	}
	site, err := web.Files(scorm.Needs)
	if err != nil {
		return c.refuseWith(msg.New("cli.no-build"))
	}
	data, err := scorm.Build(site, list, scorm.Options{Lang: c.Lang, Mode: mode, Title: c.flags["--title"]})
	if err != nil {
		return c.refuse(fileProblem("", err))
	}
	if err := replace(path, data, isPackage, "cli.not-a-package"); err != nil {
		return c.refuse(fileProblem(path, err))
	}
	var ids []string
	for _, l := range list {
		if !slices.Contains(ids, l.ID) {
			ids = append(ids, l.ID)
		}
	}
	c.list(c.stderr, k.problems)
	c.answer(map[string]any{"file": path, "lessons": ids, "bytes": len(data)}, func() {
		const megabyte = 1e6
		c.say("cli.package-written", "File", path, "Size", (len(data)+megabyte-1)/megabyte, "Lessons", strings.Join(ids, ", "))
	})
	return allWell
}

func isPackage(data []byte) bool {
	files, _ := course.Unpack(course.File{Data: data})
	return slices.ContainsFunc(files, func(f course.File) bool { return f.Name == "imsmanifest.xml" })
}
