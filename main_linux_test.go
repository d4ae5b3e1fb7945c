package main

import (
	"bufio"
	"encoding/binary"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// The test binary is also the program, so that the test needs no build of its own.
func TestMain(m *testing.M) {
	if os.Getenv("VIALIBERA_TEST_MAIN") != "" {
		main()
		return
	}
	os.Exit(m.Run())
}

func background(t *testing.T, c *exec.Cmd) {
	t.Helper()
	if err := c.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		_ = c.Process.Signal(os.Interrupt)
		_ = c.Wait()
	})
}

// colours counts the pixels of each colour in the file where Xvfb keeps its screen.
func colours(path string) map[uint32]int {
	const paletteSize, paletteEntry = 76, 12
	count := map[uint32]int{}
	if xwd, _ := os.ReadFile(path); len(xwd) > 100 {
		pixels := xwd[binary.BigEndian.Uint32(xwd)+paletteEntry*binary.BigEndian.Uint32(xwd[paletteSize:]):]
		for ; len(pixels) >= 4; pixels = pixels[4:] {
			count[binary.LittleEndian.Uint32(pixels)&0xffffff]++
		}
	}
	return count
}

func TestDesktopGameRunsWithoutASoundDevice(t *testing.T) {
	for _, tool := range []string{"Xvfb", "xdotool"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skip(err)
		}
	}
	dir := t.TempDir()
	xvfb := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", "1440x900x24", "-fbdir", dir, "-nolisten", "tcp")
	announced, _ := xvfb.StdoutPipe()
	background(t, xvfb)
	number, err := bufio.NewReader(announced).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	env := append(os.Environ(), "DISPLAY=:"+strings.TrimSpace(number), "VIALIBERA_TEST_MAIN=1", "VIALIBERA_DATA="+dir,
		"ALSA_CONFIG_PATH="+os.DevNull, "PULSE_SERVER=unix:"+filepath.Join(dir, "no-sound"))
	game := exec.Command(os.Args[0], "--lang", "it")
	game.Env, game.Stderr = env, os.Stderr
	background(t, game)

	await := func(what string, drawn func(map[uint32]int) bool, meanwhile ...string) {
		t.Helper()
		for deadline := time.Now().Add(2 * time.Minute); !drawn(colours(filepath.Join(dir, "Xvfb_screen0"))); time.Sleep(300 * time.Millisecond) {
			if time.Now().After(deadline) {
				t.Fatalf("%s was not drawn", what)
			}
			if len(meanwhile) > 0 {
				xdotool := exec.Command("xdotool", meanwhile...)
				xdotool.Env = env
				_ = xdotool.Run() // the picture tells whether it worked
			}
		}
	}
	const card, accent = 0x1a222c, 0x4cb8f0
	await("the home screen, with its picture and its cards,", func(c map[uint32]int) bool { return len(c) > 5000 && c[card] > 6*40_000 })
	// A click plays a sound, which must not end the game.
	await("the briefing's start button", func(c map[uint32]int) bool { return c[accent] > 12_000 }, "mousemove", "420", "320", "click", "1")
}
