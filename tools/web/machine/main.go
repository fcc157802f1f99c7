//go:build js && wasm

// Machine is package page as WebAssembly. The worker that loads it
// (src/worker.ts) gives it the object "host".
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"slices"
	"syscall/js"

	"pdp10/monitor/volume"
	"pdp10/tools/internal/page"
)

var host = js.Global().Get("host")

func main() {
	m := &page.Machine{
		Disk:    &disk{},
		Dropped: func(id int) io.Reader { return bufio.NewReaderSize(&dropped{id: id}, 1<<20) },
		Yield:   func() { await(host.Call("turn")) },
		Send: func(e page.Event) {
			text, _ := json.Marshal(e) // an event has only strings, numbers and lists
			host.Call("send", string(text))
		},
	}
	m.Start()
	host.Call("listen", js.FuncOf(func(_ js.Value, args []js.Value) any {
		var r page.Request
		if json.Unmarshal([]byte(args[0].String()), &r) == nil {
			m.Receive(r)
		}
		return nil
	}))
	select {}
}

// await waits for a promise. Meanwhile the worker takes its messages.
func await(promise js.Value) (value js.Value, err error) {
	settled := make(chan struct{})
	kept := js.FuncOf(func(_ js.Value, args []js.Value) any { value = args[0]; close(settled); return nil })
	broken := js.FuncOf(func(_ js.Value, args []js.Value) any {
		err = errors.New(args[0].Get("message").String())
		close(settled)
		return nil
	})
	defer kept.Release()
	defer broken.Release()
	promise.Call("then", kept, broken)
	<-settled
	return value, err
}

// A dropped file is one that the worker holds for a request. It is read a slice at a time, since a tape may be large.
type dropped struct {
	id     int
	offset int64
}

func (d *dropped) Read(p []byte) (int, error) {
	array, err := await(host.Call("slice", d.id, d.offset, len(p)))
	if err != nil {
		return 0, err
	}
	n := js.CopyBytesToGo(p, array)
	if n == 0 {
		return 0, io.EOF
	}
	d.offset += int64(n)
	return n, nil
}

// A disk is the page's store of files. It holds none itself, so that a write that returns has been kept.
type disk struct{}

func (*disk) Names(wanted func(string) bool) (names []string, err error) {
	list, err := await(host.Call("disk", "names", ""))
	for i := 0; err == nil && i < list.Length(); i++ {
		if name := list.Index(i).String(); wanted(name) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names, err
}

func (*disk) Read(name string) ([]byte, error) {
	array, err := await(host.Call("disk", "read", name))
	if err != nil {
		return nil, err
	} else if !array.Truthy() {
		return nil, fs.ErrNotExist
	}
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data, nil
}

func (*disk) Write(name string, data []byte) error {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	_, err := await(host.Call("disk", "write", name, array))
	return err
}

func (*disk) Remove(name string) error {
	_, err := await(host.Call("disk", "remove", name))
	return err
}

func (*disk) Area(string) volume.Volume { return nil }
