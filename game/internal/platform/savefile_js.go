package platform

import "syscall/js"

// revokeAfterMS leaves the browser time to ask the user where to save.
const revokeAfterMS = 5 * 60 * 1000

// SaveFile hands data to the browser as a download. The browser chooses the
// folder, so where is just the name.
func SaveFile(name string, data []byte) (where string, err error) {
	err = try(func() {
		window := js.Global()
		bytes := window.Get("Uint8Array").New(len(data))
		js.CopyBytesToJS(bytes, data)
		blob := window.Get("Blob").New([]any{bytes}, map[string]any{"type": "application/octet-stream"})
		urls := window.Get("URL")
		url := urls.Call("createObjectURL", blob)
		link := window.Get("document").Call("createElement", "a")
		link.Set("href", url)
		link.Set("download", name)
		link.Call("click")
		window.Call("setTimeout", urls.Get("revokeObjectURL").Call("bind", urls, url), revokeAfterMS)
	})
	if err != nil {
		return "", err
	}
	return name, nil
}
