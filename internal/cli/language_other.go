//go:build !windows

package cli

import (
	"os/exec"
	"runtime"
	"strings"
)

// desktopLanguage asks macOS, whose Finder starts programs without LANG.
func desktopLanguage() string {
	if runtime.GOOS != "darwin" {
		return ""
	}
	name, _ := exec.Command("defaults", "read", "-g", "AppleLocale").Output() // no answer means English
	return strings.TrimSpace(string(name))
}
