briefing.unreached: "The solution does not reach step {{.Step}}, so the lesson cannot start there."
studio.not-lesson: "This is no lesson, line or zipped course. Trainees' records go on the Results page, and a timetable in a lesson's Trains tab."
studio.bad-request: "The studio's page and its program do not match ({{.Name}}). Reload the page."
studio.cannot-rewrite: "The form cannot make this change without damaging the file. Make it in the Text tab."
