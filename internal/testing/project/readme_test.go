package project

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"net/url"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

// TestFirstStep does what the README tells a new user to do, word for word, in an empty folder.
// It needs no network: this tree and the module cache serve as the proxy.
func TestFirstStep(t *testing.T) {
	goTool := testenv.Tool(t, "go")
	goList(t, "-deps", "./screen") // downloads the dependencies, if this is the first thing to need them
	cache, err := exec.Command(goTool, "env", "GOMODCACHE").Output()
	if err != nil {
		t.Fatal(err)
	}
	proxies := fileURL(publish(t)) + "," + fileURL(filepath.Join(strings.TrimSpace(string(cache)), "cache", "download"))
	env := append(os.Environ(), "GOPROXY="+proxies, "GOMODCACHE="+t.TempDir(), "GOFLAGS=-modcacherw",
		"GOSUMDB=off", "GONOPROXY=none", "GOWORK=off", "GOTOOLCHAIN=local")

	folder := t.TempDir()
	commands := strings.Split(strings.TrimSpace(codeBlocks(t, "README.md", "sh")[0]), "\n")
	for i, line := range commands {
		line, _, _ = strings.Cut(line, "#")
		words := strings.Fields(line)
		if i == len(commands)-1 { // it starts the program, which would wait for a key
			if strings.Join(words, " ") != "go run ." {
				t.Fatalf("the last command is %q", line)
			}
			write(t, filepath.Join(folder, "main.go"), []byte(codeBlocks(t, "README.md", "go")[0]))
			words[1] = "build"
		}
		cmd := exec.Command(words[0], words[1:]...)
		cmd.Dir, cmd.Env = folder, env
		if out, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", line, err, out)
		}
	}
}

// TestTestingPageShowsCodeThatIsRun holds the page to the example, which go test compiles and runs.
func TestTestingPageShowsCodeThatIsRun(t *testing.T) {
	example := read(t, "screen/screentest/example_test.go")
	for _, code := range codeBlocks(t, "docs/testing.md", "go") {
		if !strings.Contains(example, code) {
			t.Errorf("screentest's example lacks this:\n%s", code)
		}
	}
}

// codeBlocks returns a page's examples in one language, of which there must be some.
func codeBlocks(t *testing.T, page, language string) (blocks []string) {
	t.Helper()
	for _, rest := range strings.Split(read(t, page), "```"+language+"\n")[1:] {
		block, _, _ := strings.Cut(rest, "```")
		blocks = append(blocks, block)
	}
	if blocks == nil {
		t.Fatalf("%s has no block of %s", page, language)
	}
	return blocks
}

// publish returns a folder that is a module proxy, with this tree as its one release.
func publish(t *testing.T) string {
	const version = "v0.1.0"
	name := strings.TrimSuffix(module, "/")
	var archive bytes.Buffer
	z := zip.NewWriter(&archive)
	err := fs.WalkDir(os.DirFS(root), ".", func(file string, d fs.DirEntry, err error) error {
		if err != nil || file == "." {
			return err
		}
		if _, err := os.Stat(path.Join(root, file, "go.mod")); err == nil || d.IsDir() && d.Name()[0] == '.' {
			return fs.SkipDir // a module of its own, or hidden
		}
		if !d.Type().IsRegular() {
			return nil
		}
		w, err := z.Create(name + "@" + version + "/" + file)
		if err == nil {
			_, err = w.Write([]byte(read(t, file)))
		}
		return err
	})
	if err == nil {
		err = z.Close()
	}
	if err != nil {
		t.Fatal(err)
	}
	proxy := t.TempDir()
	releases := filepath.Join(proxy, name, "@v")
	write(t, filepath.Join(releases, "list"), []byte(version+"\n"))
	write(t, filepath.Join(releases, version+".info"), []byte(`{"Version":"`+version+`"}`))
	write(t, filepath.Join(releases, version+".mod"), []byte(read(t, "go.mod")))
	write(t, filepath.Join(releases, version+".zip"), archive.Bytes())
	return proxy
}

func fileURL(folder string) string {
	absolute := "/" + strings.TrimPrefix(filepath.ToSlash(folder), "/") // on Windows it starts with a drive
	return (&url.URL{Scheme: "file", Path: absolute}).String()
}

// read returns a file of the project, with LF for its line ends however git checked it out.
func read(t *testing.T, file string) string {
	t.Helper()
	text, err := os.ReadFile(path.Join(root, file))
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

func write(t *testing.T, file string, data []byte) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(file, data, 0o644); err != nil {
		t.Fatal(err)
	}
}
