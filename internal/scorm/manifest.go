package scorm

import (
	"crypto/sha256"
	"fmt"
	"html"
	"strings"
	"unicode"

	"vialibera/internal/course"
	"vialibera/lessons"
)

// It gives no mastery score, with which an LMS would overrule the lesson's own verdict.
const (
	manifestText = `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="vialibera-%.6x" version="1"
    xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2"
    xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>%s</title>
%s    </organization>
  </organizations>
  <resources>
%s    <resource identifier="game" type="webcontent" adlcp:scormtype="asset">
%s    </resource>
  </resources>
</manifest>
`
	itemText = `      <item identifier="item-%[1]s" identifierref="sco-%[1]s">
        <title>%[2]s</title>
      </item>
`
	scoText = `    <resource identifier="sco-%[1]s" type="webcontent" adlcp:scormtype="sco" href="%[2]s">
      <file href="%[2]s"/>
      <dependency identifierref="game"/>
    </resource>
`
	fileText = "      <file href=\"%s\"/>\n"
)

// manifest names its parts after the lessons' ids, so that an LMS keeps its learners'
// results when a package is replaced with a newer one.
func manifest(title string, list []*lessons.Lesson, lang string, shared []course.File) course.File {
	var items, scos, files strings.Builder
	ids := sha256.New()
	for _, l := range list {
		fmt.Fprintln(ids, l.ID)
		fmt.Fprintf(&items, itemText, l.ID, xmlTitle(l.Title.In(lang)))
		fmt.Fprintf(&scos, scoText, l.ID, pageName(l))
	}
	for _, f := range shared {
		fmt.Fprintf(&files, fileText, html.EscapeString(f.Name))
	}
	return course.File{Name: "imsmanifest.xml", Data: fmt.Appendf(nil, manifestText, ids.Sum(nil), xmlTitle(title), &items, &scos, &files)}
}

// xmlTitle also drops the characters that XML forbids even when escaped.
func xmlTitle(title string) string {
	const longest = 200 // in SCORM 1.2's schema
	runes := []rune(strings.Join(strings.FieldsFunc(title, func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r) || r == 0xfffe || r == 0xffff
	}), " "))
	return html.EscapeString(string(runes[:min(len(runes), longest)]))
}
