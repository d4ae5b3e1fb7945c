package sound

import (
	"os"
	"path/filepath"
	"testing"
)

func TestMain(m *testing.M) {
	if !Probe() {
		m.Run()
	}
}

// useALSA hides the machine's sound devices and offers the given ones instead.
func useALSA(t *testing.T, config string) {
	t.Helper()
	dir := t.TempDir()
	path := filepath.Join(dir, "asound.conf")
	if err := os.WriteFile(path, []byte(config), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("ALSA_CONFIG_PATH", path)
	t.Setenv("PULSE_SERVER", "unix:"+filepath.Join(dir, "absent"))
}

func TestProbeFindsNoDevice(t *testing.T) {
	useALSA(t, "")
	if probeInChild() {
		t.Error("the probe succeeded without a device")
	}
}

func TestProbeFindsADevice(t *testing.T) {
	if libraries, _ := filepath.Glob("/usr/lib/*/libasound.so.2"); libraries == nil {
		t.Skip("ALSA is not installed")
	}
	useALSA(t, "pcm.default { type null }")
	if !probeInChild() {
		t.Error("the probe failed on ALSA's null device")
	}
}
