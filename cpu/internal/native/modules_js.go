package native

import (
	"syscall/js"
	"unsafe"

	"pdp10/cpu/internal/native/host"
	"pdp10/cpu/internal/native/wasm"
)

// A moduleTable is the store of a program that runs as WebAssembly. Each batch of traces becomes a module,
// which the browser compiles, and a slot holds an index in a table of functions. The modules must share
// Go's memory, so the page has to put that in the global variable goMemory.
type moduleTable struct {
	frame                 *host.Frame
	encoder               *wasm.Encoder
	table, imports, enter js.Value
	used                  int
}

const maxFunctions = 50_000

// Calling the browser's code and making a module cost far more than they do on a processor.
const warmUp, costOfExit, maxMissed = 2_000_000, 100, 400

var webAssembly = js.Global().Get("WebAssembly")

func newStore(frame *host.Frame) (host.Host, store) {
	if !js.Global().Get("goMemory").Truthy() {
		return nil, nil
	}
	encoder := wasm.New(uint32(uintptr(unsafe.Pointer(frame))))
	return encoder, &moduleTable{frame: frame, encoder: encoder}
}

// add fails if the browser lacks tail calls, or will not compile any more.
func (m *moduleTable) add(functions [][]byte, enters bool) (instance js.Value, ok bool) {
	defer func() {
		if p := recover(); p != nil {
			_ = p.(js.Error) // anything else is a fault of ours
		}
	}()
	if size := m.table.Length(); m.used+len(functions) > size {
		m.table.Call("grow", size+len(functions))
	}
	code := wasm.Module(functions, m.used, enters)
	array := js.Global().Get("Uint8Array").New(len(code))
	js.CopyBytesToJS(array, code)
	instance = webAssembly.Get("Instance").New(webAssembly.Get("Module").New(array), m.imports)
	m.used += len(functions)
	return instance, true
}

func (m *moduleTable) reset() bool {
	m.table, m.used = webAssembly.Get("Table").New(map[string]any{"element": "anyfunc", "initial": 1024}), 0
	m.imports = js.ValueOf(map[string]any{"pdp10": map[string]any{"table": m.table, "memory": js.Global().Get("goMemory")}})
	instance, ok := m.add(m.encoder.Gates(), true)
	if ok {
		m.enter = instance.Get("exports").Get("enter")
	}
	return ok
}

func (m *moduleTable) install(traces []trace) bool {
	var functions [][]byte
	for _, t := range traces {
		functions = append(functions, t.code)
	}
	first := m.used
	if first+len(traces) > maxFunctions {
		return false
	}
	_, ok := m.add(functions, false)
	for i := 0; ok && i < len(traces); i++ {
		m.frame.Slots[traces[i].slot] = uint32(first + i)
	}
	return ok
}

func (m *moduleTable) run()           { m.enter.Invoke() }
func (*moduleTable) drop(uint32) bool { return true }
func (*moduleTable) link(bool) bool   { return true }
func (m *moduleTable) release()       { *m = moduleTable{} }
