// Sshserver serves a screen to each ssh client.
//
// It asks for no password, so it listens on the loopback address only, and it makes a new host key
// each time it starts. Run it from its own directory, and connect with the command that it prints:
//
//	go run . -port 2222
package main

import (
	"crypto/ed25519"
	"errors"
	"flag"
	"fmt"
	"log"
	"net"
	"time"

	"golang.org/x/crypto/ssh"
)

const (
	// handshakeTimeout keeps a client that says nothing from holding a connection for ever.
	handshakeTimeout = 30 * time.Second
	// The pause after a failed Accept doubles from the first of these to the second.
	shortestPause, longestPause = 5 * time.Millisecond, time.Second
)

func main() {
	port := flag.Int("port", 2222, "the port to listen on; 0 picks a free one")
	flag.Parse()
	listener, err := net.ListenTCP("tcp", &net.TCPAddr{IP: net.IPv4(127, 0, 0, 1), Port: *port})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("ssh -o NoHostAuthenticationForLocalhost=yes -p %d 127.0.0.1\n", listener.Addr().(*net.TCPAddr).Port)
	log.Fatal(serve(listener))
}

func serve(listener net.Listener) error {
	_, key, err := ed25519.GenerateKey(nil)
	if err != nil {
		return err
	}
	signer, err := ssh.NewSignerFromKey(key)
	if err != nil {
		return err
	}
	config := &ssh.ServerConfig{NoClientAuth: true}
	config.AddHostKey(signer)
	lobby := new(lobby)
	for {
		conn, err := accept(listener)
		if err != nil {
			return err
		}
		go serveClient(conn, config, lobby)
	}
}

// accept fails only when the listener is closed. Other errors pass, as a lack of descriptors does when a client
// leaves, and are no reason to end the connections that there are.
func accept(listener net.Listener) (net.Conn, error) {
	for pause := shortestPause; ; pause = min(2*pause, longestPause) {
		conn, err := listener.Accept()
		if err == nil || errors.Is(err, net.ErrClosed) {
			return conn, err
		}
		log.Printf("%v; trying again in %v", err, pause)
		time.Sleep(pause)
	}
}

func serveClient(conn net.Conn, config *ssh.ServerConfig, lobby *lobby) {
	defer conn.Close()
	tooSlow := time.AfterFunc(handshakeTimeout, func() { _ = conn.Close() })
	client, offers, requests, err := ssh.NewServerConn(conn, config)
	tooSlow.Stop()
	if err != nil {
		log.Printf("%v: %v", conn.RemoteAddr(), err)
		return
	}
	go ssh.DiscardRequests(requests)
	for offer := range offers {
		if offer.ChannelType() != "session" {
			_ = offer.Reject(ssh.UnknownChannelType, "this server has only sessions") // a dead client ends the loop
			continue
		}
		if channel, requests, err := offer.Accept(); err == nil {
			s := &session{channel: channel, user: client.User(), lobby: lobby}
			go s.serve(requests)
		}
	}
}
