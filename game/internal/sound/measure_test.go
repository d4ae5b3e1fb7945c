package sound

import (
	"encoding/binary"
	"math"
	"math/cmplx"
	"testing"
)

// listen returns the next seconds of a stream whose ambience is kept at a.
func listen(t *testing.T, s *stream, a Ambience, seconds float64) clip {
	t.Helper()
	var heard clip
	for len(heard) < int(seconds*sampleRate) {
		s.set(a)
		heard = append(heard, readBlock(t, s)...)
	}
	return heard[:int(seconds*sampleRate)]
}

func readBlock(t *testing.T, s *stream) clip {
	t.Helper()
	data := make([]byte, 4099) // not a whole number of frames
	n, err := s.Read(data)
	if err != nil || n == 0 || n%8 != 0 {
		t.Fatalf("Read = %d, %v; want whole frames", n, err)
	}
	var block clip
	for i := 0; i < n; i += 8 {
		block = append(block, float64(math.Float32frombits(binary.LittleEndian.Uint32(data[i:]))))
	}
	return block
}

// steady returns one second of an ambience, after it has settled.
func steady(t *testing.T, a Ambience) clip {
	t.Helper()
	s := newStream()
	listen(t, s, a, 2)
	return listen(t, s, a, 1)
}

// peak is NaN if any sample is.
func peak(c clip) float64 {
	loudest := 0.0
	for _, sample := range c {
		loudest = max(loudest, math.Abs(sample))
	}
	return loudest
}

func rms(c clip) float64 {
	sum := 0.0
	for _, sample := range c {
		sum += sample * sample
	}
	return math.Sqrt(sum / float64(len(c)))
}

// strength is the magnitude of the Fourier transform at one frequency.
func strength(c clip, hz float64) float64 {
	var sum complex128
	turn, step := complex(1, 0), cmplx.Rect(1, 2*math.Pi*hz/sampleRate)
	for _, sample := range c {
		sum += complex(sample, 0) * turn
		turn *= step
	}
	return cmplx.Abs(sum)
}

// pitch is the strongest whole frequency between low and high.
func pitch(c clip, low, high float64) float64 {
	best, strongest := low, 0.0
	for hz := low; hz <= high; hz++ {
		if s := strength(c, hz); s > strongest {
			best, strongest = hz, s
		}
	}
	return best
}

// likeness compares two sounds' spectra over time: 1 for the same sound at any
// volume, 0 for two with nothing in common.
func likeness(a, b clip) float64 {
	const window = sampleRate / 50
	cell := func(c clip, start int, hz float64) float64 {
		return strength(c[min(start, len(c)):min(start+window, len(c))], hz)
	}
	var ab, aa, bb float64
	for start := 0; start < max(len(a), len(b)); start += window {
		for hz := 100.0; hz < 5000; hz += 50 {
			x, y := cell(a, start, hz), cell(b, start, hz)
			ab, aa, bb = ab+x*y, aa+x*x, bb+y*y
		}
	}
	return ab / math.Sqrt(aa*bb)
}
