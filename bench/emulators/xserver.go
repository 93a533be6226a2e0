package main

import (
	"bufio"
	"encoding/binary"
	"fmt"
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
)

const bytesPerPixel = 4

// An xServer is an Xvfb whose frame buffer is a file, which is mapped into this process.
type xServer struct {
	display string // for DISPLAY
	screen  image.RGBA

	cmd    *exec.Cmd
	folder string
	mapped []byte
}

func startXServer(width, height int) (*xServer, error) {
	folder, err := os.MkdirTemp("", "xvfb")
	if err != nil {
		return nil, err
	}
	x := &xServer{folder: folder, screen: image.RGBA{Rect: image.Rect(0, 0, width, height)}}
	if err = x.launch(); err == nil {
		err = x.mapScreen()
	}
	if err != nil {
		x.stop()
		return nil, fmt.Errorf("starting Xvfb: %w", err)
	}
	return x, nil
}

// launch returns when the server has chosen a free display and is ready.
func (x *xServer) launch() error {
	geometry := fmt.Sprintf("%dx%dx24", x.screen.Rect.Dx(), x.screen.Rect.Dy())
	cmd := exec.Command("Xvfb", "-displayfd", "1", "-screen", "0", geometry, "-fbdir", x.folder, "-nolisten", "tcp", "-nocursor", "-noreset")
	out, err := cmd.StdoutPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	x.cmd = cmd
	number, err := bufio.NewReader(out).ReadString('\n')
	x.display = ":" + strings.TrimSpace(number)
	return err
}

// mapScreen finds the pixels in the server's file, which is in XWD format: a header, a colour map,
// and then the rows. Red and blue are exchanged, which comparing does not mind.
func (x *xServer) mapScreen() error {
	const (
		headerSizeAt, rowSizeAt, colorCountAt = 0, 48, 76
		bytesPerColor                         = 12
	)
	f, err := os.Open(filepath.Join(x.folder, "Xvfb_screen0"))
	if err != nil {
		return err
	}
	defer f.Close()
	info, err := f.Stat()
	if err != nil {
		return err
	}
	if x.mapped, err = syscall.Mmap(int(f.Fd()), 0, int(info.Size()), syscall.PROT_READ, syscall.MAP_SHARED); err != nil {
		return err
	}
	field := func(at int) int { return int(binary.BigEndian.Uint32(x.mapped[at:])) }
	x.screen.Pix, x.screen.Stride = x.mapped[field(headerSizeAt)+bytesPerColor*field(colorCountAt):], field(rowSizeAt)
	return nil
}

// stop releases whatever has been set up. Nothing could be done about a failure.
func (x *xServer) stop() {
	if x.cmd != nil {
		_ = x.cmd.Process.Signal(syscall.SIGTERM)
		_ = x.cmd.Wait()
	}
	_ = syscall.Munmap(x.mapped)
	_ = os.RemoveAll(x.folder)
}
