// Package platform hides the differences between the browser and the desktop:
// storage, the page's address and life cycle, and saving files. In the browser
// it works with web/static/loader.js. It imports nothing of the project, and
// never net/http, which would swell the download.
package platform

// File is a named piece of data.
type File struct {
	Name string
	Data []byte
}
