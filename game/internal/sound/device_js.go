package sound

import "syscall/js"

// Probe has nothing to do in a browser, and returns false.
func Probe() (handled bool) { return false }

// findDevice only asks for Web Audio: a browser copes with a missing device itself.
func findDevice() <-chan struct{} {
	found := make(chan struct{})
	if js.Global().Get("AudioContext").Truthy() {
		close(found)
	}
	return found
}
