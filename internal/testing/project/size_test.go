package project

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

// A binary holds the name of each of its functions, for stack traces.
func TestOnlyAProgramThatDrawsImagesCarriesTheEncoders(t *testing.T) {
	for example, want := range map[string]bool{"hello": false, "demo": true} {
		path := filepath.Join(t.TempDir(), example)
		build := exec.Command(testenv.Tool(t, "go"), "build", "-o", path, "./examples/"+example)
		build.Dir, build.Stderr = root, t.Output()
		if err := build.Run(); err != nil {
			t.Fatal(err)
		}
		binary, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, function := range []string{
			"picture/scale.To", "picture/sixel.Quantize", "picture/kitty.Append", "picture/blocks.Over",
			"optimize.(*sixels).plan", "optimize.(*storedImages).update",
		} {
			if got := bytes.Contains(binary, []byte(function)); got != want {
				t.Errorf("that %s has %s is %v", example, function, got)
			}
		}
	}
}
