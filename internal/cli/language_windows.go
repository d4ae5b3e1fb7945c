package cli

import "syscall"

// desktopLanguage asks Windows, which sets no LANG.
func desktopLanguage() string {
	const primary, italian = 0x3ff, 0x10
	id, _, _ := syscall.NewLazyDLL("kernel32.dll").NewProc("GetUserDefaultUILanguage").Call()
	if id&primary == italian {
		return "it"
	}
	return "en"
}
