// Sshserver serves a screen to each ssh client.
//
// It asks for no password, so it listens on the loopback address only, and it makes a new host key
// each time it starts. Run it from its own directory, and connect with the command that it prints:
//
//	go run . -port 2222
package main

import (
	"crypto/ed25519"
	"flag"
	"fmt"
	"log"
	"net"
	"time"

	"golang.org/x/crypto/ssh"
)

// handshakeTimeout keeps a client that says nothing from holding a connection for ever.
const handshakeTimeout = 30 * time.Second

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
		conn, err := listener.Accept()
		if err != nil {
			return err
		}
		go serveClient(conn, config, lobby)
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
