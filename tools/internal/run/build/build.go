// Package build makes the files of SYS: from their sources. It assembles and
// links; everything else it leaves to the machine.
package build

import (
	"bytes"
	"fmt"
	"io"
	"maps"
	"path"
	"regexp"
	"slices"
	"strings"

	"pdp10/images"
	"pdp10/lisp16"
	"pdp10/monitor"
	"pdp10/monitor/image"
	"pdp10/monitor/packing"
	"pdp10/monitor/volume"
	"pdp10/tools/internal/language"
	"pdp10/tools/internal/run/batch"
	"pdp10/tools/internal/run/system"
	"pdp10/tools/internal/toolchain/asm"
	"pdp10/tools/internal/toolchain/link"
	"pdp10/tools/internal/toolchain/rel"
)

// maxInstructions stops a step that a fault in the sources has made endless.
const maxInstructions = 3_000_000_000

type builder struct {
	sys, disk, portable volume.Memory
	native              bool
}

type step struct {
	name string
	do   func(*builder) error
}

// allSteps returns the steps that make LISP, MLISP and the portable kit, and then those of each other language.
func allSteps() []step {
	steps := []step{
		{"assembling the kernel and the scanner", (*builder).assemble},
		{"compiling the compiler, by itself interpreted", scriptStep("lisp", "lib/complr/build.lsp", "")},
		{"compiling the translator and the run-time functions", scriptStep("lisp", "mlisp/build/translator.lsp", "")},
		{"translating the parts that are in MLISP", scriptStep("lisp", "mlisp/build/in-mlisp.lsp", "")},
		{"gathering the library", (*builder).gather},
		{"building MLISP, as AIM-135 §4.2 does", dialogueStep("mlisp")},
		{"building MLISPC", dialogueStep("mlispc")},
		{"compiling the portable kit", scriptStep("mlispc", "portable/build.lsp", "")},
		{"gathering it", (*builder).gatherPortable},
	}
	for _, l := range language.All {
		for _, s := range l.Build {
			steps = append(steps, step{s.Does, actionOf(s)})
		}
	}
	return steps
}

func actionOf(s language.BuildStep) func(*builder) error {
	switch {
	case s.Script != "":
		return scriptStep(s.Image, s.Script, s.Keys)
	case s.Same != nil:
		return sameStep(s.Same[0], s.Same[1])
	case s.Join != nil:
		return func(b *builder) error {
			for _, part := range s.Join[1:] {
				b.sys[s.Join[0]] = append(b.sys[s.Join[0]], b.disk[part]...)
			}
			return nil
		}
	}
	return dialogueStep(s.Save)
}

// upgrading lets a file of SYS: be loaded into an image of the first format.
const upgrading = "(OR (GETL @*ELEMENT @(SUBR EXPR)) (*LOAD SYS: (UPGRAD . LSP)))\n"

// All builds the files of the folder images, by their paths in it, and names each step on progress.
func All(native bool, progress io.Writer) (map[string][]byte, error) {
	b := &builder{sys: volume.Memory{}, disk: volume.Memory{}, portable: volume.Memory{}, native: native}
	for _, name := range system.SourceNames() {
		data, err := system.Source(name)
		if err != nil {
			return nil, err
		}
		b.disk[name] = data
		if system.InLibrary(name) {
			b.sys[name] = language.Uncommented(data)
		}
	}
	steps := allSteps()
	for i, s := range steps {
		fmt.Fprintf(progress, "[%d/%d] %s\n", i+1, len(steps), s.name)
		if err := s.do(b); err != nil {
			return nil, fmt.Errorf("%s: %w", s.name, err)
		}
	}
	files := map[string][]byte{}
	for folder, made := range map[string]volume.Memory{"sys": b.sys, "portable": b.portable} {
		for name, data := range made {
			files[path.Join(folder, name)] = data
		}
	}
	return files, nil
}

// KernelSources returns the files of the kernel, in order.
func KernelSources() (sources []asm.Source, err error) {
	list, err := lisp16.Sources.ReadFile("kernel/files.txt")
	if err != nil {
		return nil, err
	}
	for _, name := range strings.Fields(string(list)) {
		data, err := lisp16.Sources.ReadFile(path.Join("kernel", name))
		if err != nil {
			return nil, err
		}
		sources = append(sources, asm.Source{Name: name, Data: data})
	}
	return sources, nil
}

func (b *builder) assemble() error {
	sources, err := KernelSources()
	if err != nil {
		return err
	}
	kernel, err := asm.Assemble(sources)
	if err != nil {
		return err
	}
	im, err := link.Link([]link.File{{Name: "lisp.rel", Blocks: kernel.Blocks}}, false)
	if err != nil {
		return err
	}
	b.sys["lisp.rel"] = packing.FiveByte.Pack(rel.Encode(kernel.Blocks))
	b.sys["lisp.sav"] = packing.FiveByte.Pack(im.SAV())
	for _, name := range slices.Sorted(maps.Keys(b.disk)) {
		if stem, ok := strings.CutSuffix(name, ".mac"); ok {
			module, err := asm.Assemble([]asm.Source{{Name: name, Data: b.disk[name]}})
			if err != nil {
				return err
			}
			b.disk[stem+".rel"] = packing.FiveByte.Pack(rel.Encode(module.Blocks))
		}
	}
	return nil
}

// gather puts on SYS: what has been made, and makes the files that are several in one.
func (b *builder) gather() error {
	b.disk["utils"] = slices.Concat(b.disk["runfn1.lap"], b.disk["runfn2.lap"], b.disk["setqs"])
	b.sys["grinde.lsp"] = slices.Concat([]byte(upgrading), b.disk["pprint.lsp"], b.disk["grinde.lsp"])
	for _, name := range []string{"macro1.lap", "pprint.lap", "mexpr.lap"} { // MLISP has no way to say this
		b.disk[name] = slices.Concat([]byte(upgrading), b.disk[name])
	}
	// Programs of the period read these files by their names alone, in any radix.
	for name, file := range map[string]string{"smile": "SMILE", "trace": "TRACE", "lap": "LAP", "grin": "GRINDE"} {
		b.sys[name] = []byte("(*LOAD SYS: (" + file + " . LSP))\n")
	}
	b.sys["waits.fai"] = stanfordOpdefs()
	for _, name := range system.KitResults {
		b.sys[name] = b.disk[name]
	}
	return nil
}

// gatherPortable gives the portable files the names that the dialogue of AIM-135 §4.2 uses.
func (b *builder) gatherPortable() error {
	for name, parts := range map[string]string{
		"mlisp.lap": "pread pmlisp", "runfn1.lap": "prun1", "runfn2.lap": "prun2", "minit": "minit", "setqs": "setqs",
		"utils": "prun1 prun2 setqs",
	} {
		for part := range strings.FieldsSeq(parts) {
			b.portable[name] = append(b.portable[name], b.disk[part+".lap"]...)
		}
	}
	return nil
}

func (b *builder) config(keys string, transcript io.Writer) monitor.Config {
	return monitor.Config{
		Terminal: monitor.NewPipe(strings.NewReader(keys), transcript), Log: transcript,
		Mounts: map[string][]volume.Volume{"DSK": {b.disk}, "SYS": {b.sys}},
		Epoch:  images.Epoch, Native: b.native, MaxInstructions: maxInstructions, Decoder: language.Decoder,
	}
}

// scriptStep has an image evaluate a file of lisp16, while keys are typed at it. Anything that it prints is a fault.
func scriptStep(name, script, keys string) func(*builder) error {
	return func(b *builder) error {
		im, err := image.Parse(b.sys[name+".sav"], "SAV")
		if err != nil {
			return err
		}
		var transcript bytes.Buffer
		work, config := &batch.Job{}, b.config(keys, &transcript)
		work.Prepare(&config)
		job := monitor.NewJob(config)
		defer job.Close()
		err = work.Run(job, batch.Step{Name: name, Image: im, Forms: language.Script(script)}, 0)
		if err != nil || len(expected.ReplaceAll(transcript.Bytes(), nil)) > 0 {
			return fmt.Errorf("LISP says:\n%s(%v)", transcript.String(), err)
		}
		return nil
	}
}

// dialogueStep types the dialogue that saves an image.
func dialogueStep(name string) func(*builder) error {
	return func(b *builder) error {
		keys, err := images.Dialogue(name)
		if err != nil {
			return err
		}
		var transcript bytes.Buffer
		job := monitor.NewJob(b.config(keys, &transcript))
		defer job.Close()
		err = job.Run()
		b.sys[name+".sav"] = b.disk[name+".sav"]
		if err != nil || b.disk[name+".sav"] == nil || trouble.Match(transcript.Bytes()) {
			return fmt.Errorf("the dialogue went wrong:\n%s(%v)", transcript.String(), err)
		}
		return nil
	}
}

func sameStep(a, b string) func(*builder) error {
	return func(made *builder) error {
		if len(made.disk[a]) == 0 || !bytes.Equal(made.disk[a], made.disk[b]) {
			return fmt.Errorf("%s and %s differ", a, b)
		}
		return nil
	}
}

// expected matches what the loader says, and the warnings from translating a file twice.
var expected = regexp.MustCompile(`\nLOADER \d+K CORE\n|.* REDEFINED\n`)

// trouble matches the messages of the monitor, LISP and the translators.
var trouble = regexp.MustCompile(`(?m)^\?| - [A-Z]+$|^[A-Z0-9.]+:[0-9]+: |EXCEEDED|^UNDEFINED FUNCTION|^ILL MEM REF|^NON-NUMERIC`)
