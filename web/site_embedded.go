//go:build site

package web

import (
	"embed"
	"io/fs"
)

//go:embed site
var siteFiles embed.FS

func embeddedSite() (fs.FS, error) { return fs.Sub(siteFiles, "site") }
