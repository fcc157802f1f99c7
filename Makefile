PREFIX  ?= $(HOME)/.local
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo unknown)
TARGETS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64

BUILD = CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X pdp10/tools/internal/cli.Version=$(VERSION)"

.PHONY: build test images successors bench fuzz install dist clean web serve web-test web-bench

build:
	$(BUILD) -o bin/pdp10 ./tools/pdp10

test:
	go test ./...

# Rebuilds all of SYS: from the sources. The results are committed.
images:
	go run ./tools/mkimages images

# The originals are measured too, if they are installed. GENUINE may name another image of
# the genuine LISP 1.6, and SIMH that emulator's KS10.
bench: build
	go run ./tools/hostbench -pdp10 bin/pdp10 $(if $(GENUINE),-genuine "$(GENUINE)") $(if $(SIMH),-simh "$(SIMH)")
	for language in mlisp mlisp2 mlisp69; do echo; bin/pdp10 bench --lang $$language || exit; done
	go test -run '^$$' -bench . ./monitor/text ./tools/internal/toolchain/asm ./tests

# Counts which forms of instruction follow which in the benchmarks, and generates the interpreter's loop for that.
# MORE may be a command that gives further work to the program in $$PDP10.
COUNTS = $(CURDIR)/bin/counts
LOOP   = $(CURDIR)/cpu/internal/interpret
successors:
	rm -rf "$(COUNTS)" && mkdir -p "$(COUNTS)"
	go -C "$(LOOP)" run ./gen -counting "$(COUNTS)" > "$(COUNTS)/loop"
	echo '{"Replace": {"$(LOOP)/loop_gen.go": "$(COUNTS)/loop"}}' > "$(COUNTS)/overlay"
	go build -overlay "$(COUNTS)/overlay" -o "$(COUNTS)/pdp10" ./tools/pdp10
	go run ./tools/hostbench -pdp10 "$(COUNTS)/pdp10" -simh none -rounds 1 -trained
	$(if $(MORE),export PDP10="$(COUNTS)/pdp10"; $(MORE))
	go -C "$(LOOP)" run ./gen -counted "$(COUNTS)"

# The web page, in dist/web. Only these targets need Node, and the last two need the browsers that docs/how-to/web.md names.
tools/web/node_modules: tools/web/package-lock.json
	cd tools/web && npm ci --ignore-scripts
	touch $@

web: tools/web/node_modules
	cd tools/web && npm run build

serve: web
	go run ./tools/web/serve

web-test: web
	cd tools/web && npm run lint && npm run types && npm test

web-bench: web
	cd tools/web && npm run bench

FUZZTIME ?= 30s
fuzz:
	for package in monitor monitor/image monitor/packing monitor/text tools/internal/tape tools/internal/toolchain/asm tools/internal/toolchain/link; do \
		go test -run '^$$' -fuzz . -fuzztime $(FUZZTIME) ./$$package || exit; \
	done

bin/completions: build
	mkdir -p $@
	bin/pdp10 completion bash > $@/pdp10
	bin/pdp10 completion zsh > $@/_pdp10
	bin/pdp10 completion fish > $@/pdp10.fish
	bin/pdp10 completion powershell > $@/pdp10.ps1

bin/man: build
	go run ./tools/mkman $@

ROOT = $(DESTDIR)$(PREFIX)
install: bin/completions bin/man
	mkdir -p "$(ROOT)/share/man/man1" "$(ROOT)/share/pdp10"
	install -m 644 bin/man/*.1 "$(ROOT)/share/man/man1/"
	cp -R tools/editors "$(ROOT)/share/pdp10/"
	mkdir -p "$(ROOT)/bin" "$(ROOT)/share/bash-completion/completions" "$(ROOT)/share/zsh/site-functions" "$(ROOT)/share/fish/vendor_completions.d"
	install -m 755 bin/pdp10 "$(ROOT)/bin/"
	install -m 644 bin/completions/pdp10 "$(ROOT)/share/bash-completion/completions/"
	install -m 644 bin/completions/_pdp10 "$(ROOT)/share/zsh/site-functions/"
	install -m 644 bin/completions/pdp10.fish "$(ROOT)/share/fish/vendor_completions.d/"

# One archive for each target: a .zip for Windows, and a .tar.gz for the others.
dist: bin/completions bin/man
	rm -rf dist/pdp10-*
	for target in $(TARGETS); do \
		os=$${target%/*} arch=$${target#*/}; name=pdp10-$(VERSION)-$$os-$$arch; \
		mkdir -p dist/$$name && cp -R README.md docs lisp16/examples bin/completions bin/man tools/editors dist/$$name/ && rm dist/$$name/docs/docs.go && \
		GOOS=$$os GOARCH=$$arch $(BUILD) -o dist/$$name/ ./tools/pdp10 && \
		go run ./tools/mkarchive dist/$$name $$(test $$os = windows && echo zip || echo tar.gz) && \
		rm -r dist/$$name || exit; \
	done

clean:
	rm -rf bin dist
