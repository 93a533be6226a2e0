package adaptertest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/curses/curses/internal/testing/testenv"
)

// Run runs a tool in a folder, with more in its environment, and returns its output.
func Run(t *testing.T, dir string, env []string, name string, args ...string) string {
	t.Helper()
	cmd := exec.Command(testenv.Tool(t, name), args...)
	cmd.Dir, cmd.Env, cmd.Stderr = dir, append(os.Environ(), env...), t.Output()
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s %q: %v", name, args, err)
	}
	return strings.TrimSpace(string(out))
}

// BuildAsAUser builds the example of the adapter in the current folder, and returns the program. It takes the last
// commit as a user would: by git, into a new module, where the replace lines of go.mod do not count. So it fails if
// go.mod requires a commit that is missing, or too old for the adapter. library is the example's other module.
func BuildAsAUser(t *testing.T, library, version string) string {
	const root = "github.com/curses/curses"
	testenv.Tool(t, "tmux")
	if exec.Command(testenv.Tool(t, "git"), "cat-file", "-e", "HEAD:./go.mod").Run() != nil {
		testenv.Missing(t, "the git history")
	}
	if exec.Command(testenv.Tool(t, "go"), "list", "-m", "-versions", library).Run() != nil {
		testenv.Missing(t, "the network")
	}
	remote, user := t.TempDir(), t.TempDir()
	Run(t, remote, nil, "git", "init", "-q", "--bare", "-b", "main")
	Run(t, ".", nil, "git", "push", "-q", "--no-verify", remote, "HEAD:refs/heads/main")
	env := []string{
		"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url.file://" + remote + ".insteadOf", "GIT_CONFIG_VALUE_0=https://" + root,
		"GOPRIVATE=" + root, "GOWORK=off", "GOMODCACHE=" + t.TempDir(), "GOFLAGS=-modcacherw -trimpath",
		"GOPROXY=file://" + Run(t, ".", nil, "go", "env", "GOMODCACHE") + "/cache/download," + Run(t, ".", nil, "go", "env", "GOPROXY"),
	}
	if err := os.CopyFS(user, os.DirFS("example")); err != nil {
		t.Fatal(err)
	}
	Run(t, user, env, "go", "mod", "init", "example")
	Run(t, user, env, "go", "get", Run(t, ".", nil, "go", "list", "-m"), library+"@"+version)
	Run(t, user, env, "go", "build", "-o", "program")
	return filepath.Join(user, "program")
}
