package terminfo

import (
	"fmt"
	"os"
	"runtime"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

const benchName = "xterm-256color"

// readInstalled is the least that any loader does: try each directory until a file can be read.
func readInstalled(b *testing.B, dirs []string) []byte {
	for _, dir := range dirs {
		if data, err := os.ReadFile(dir + "/x/" + benchName); err == nil {
			return data
		}
	}
	testenv.Missing(b, "an installed "+benchName)
	return nil
}

func BenchmarkFindAndRead(b *testing.B) {
	dirs := processEnvironment().searchPath(runtime.GOOS).places
	for b.Loop() {
		readInstalled(b, dirs)
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		must(Load(benchName))
	}
}

func BenchmarkDecode(b *testing.B) {
	data := readInstalled(b, processEnvironment().searchPath(runtime.GOOS).places)
	for b.Loop() {
		must(Decode(data))
	}
}

func BenchmarkFirstBuiltin(b *testing.B) {
	for b.Loop() {
		r := builtinResolver()
		must(r.resolve(r.index[benchName]))
	}
}

// BenchmarkLoadFromTermcap finds the last entry in a file of a megabyte.
func BenchmarkLoadFromTermcap(b *testing.B) {
	isolate(b)
	var file []byte
	for i := 0; len(file) < 1<<20; i++ {
		file = fmt.Appendf(file, "# Entry %d.\nt%d|t%d-alias|a terminal:\\\n", i, i, i)
		file = append(file, strings.Repeat("\t:am:co#80:cm=5\\E[%i%d;%dH:cl=50\\E[H\\E[J:ku=\\EOA:kd=\\EOB:\\\n", 10)+"\t:bs:\n"...)
	}
	b.Setenv("TERMCAP", writeFile(b, b.TempDir()+"/termcap", append(file, "last|the last one:tc=t0:\n"...)))
	for b.Loop() {
		must(Load("last"))
	}
}

func BenchmarkLoadMiss(b *testing.B) {
	isolate(b)
	for b.Loop() {
		if _, err := Load("no-such-name"); err == nil {
			b.Fatal("found")
		}
	}
}

func BenchmarkExpandCup(b *testing.B) {
	e := must(builtin(benchName))
	for b.Loop() {
		must(e.Expand("cup", 23, 79))
	}
}

func BenchmarkSequenceCup(b *testing.B) {
	cup := NewTerminal(must(builtin(benchName)), 0).Sequence("cup")
	var o Output
	for b.Loop() {
		o.Bytes = o.Bytes[:0]
		cup.Append(&o, 1, 23, 79)
	}
}

func BenchmarkCostCup(b *testing.B) {
	cup := NewTerminal(must(builtin(benchName)), 0).Sequence("cup")
	for b.Loop() {
		cup.Cost(1, 23, 79)
	}
}
