GO ?= go
GOLANGCI_LINT ?= golangci-lint
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null)
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64
LINK_FLAGS = -s -w -X github.com/area0-project/area0/internal/version.release=$(VERSION)
BUILD = CGO_ENABLED=0 $(GO) build -trimpath -ldflags '$(LINK_FLAGS)'
EXAMPLE = examples/downstream
MODULES = . $(EXAMPLE)

.PHONY: build test race generate check-generated lint lint-js fuzz bench licences page dist clean

build:
	$(BUILD) -o bin/ ./cmd/...

test:
	for module in $(MODULES); do (cd $$module && $(GO) test $(TESTFLAGS) ./...) || exit; done

race:
	$(GO) test -race -short ./marc/... ./unimarc/... ./rdfexport ./internal/... ./cmd/internal/... \
		./cmd/area0-page/internal/...

generate:
	$(GO) generate ./...
	cd $(EXAMPLE) && $(GO) generate ./...

check-generated:
	$(GO) run ./cmd/area0-gen -check -builtin all -lang all -doc -package codes -out generated/codes
	$(GO) run ./cmd/area0-gen -check -builtin Inference -package evidence -out unimarc/internal/evidence
	for package in items loans; do \
		(cd $(EXAMPLE)/$$package && $(GO) tool area0-gen -check -package $$package \
			$$(sed -n 's|^//go:generate go tool area0-gen||p' $$package.go)) || exit; \
	done

lint:
	for module in $(MODULES); do (cd $$module && $(GOLANGCI_LINT) run ./...) || exit; done
	GOOS=js GOARCH=wasm $(GOLANGCI_LINT) run ./cmd/area0-page

# These need "npm ci".
lint-js:
	npx --no-install biome ci --error-on-warnings --colors=off .
	npx --no-install tsc -p tsconfig.json
	npx --no-install tsc -p tsconfig.worker.json
	npx --no-install tsc -p $(EXAMPLE)/web

FUZZTIME ?= 2m
fuzz:
	for package in ./marc ./cmd/area0/internal/rdfread; do \
		for target in $$($(GO) test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			$(GO) test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) $$package || exit; \
		done; \
	done

# make bench FILE=catalogue.mrc measures a file of your own, and BEFORE=path/to/area0 an earlier build too.
# With no FILE it takes the real catalogues of the reference folder, if there is one.
AREA0_REFERENCE ?= ../shared
bench: build
	$(GO) run ./internal/testkit/bench $(if $(BEFORE),-before '$(BEFORE)') \
		$(if $(FILE),'$(FILE)',$(sort $(wildcard $(AREA0_REFERENCE)/inference/*/*.mrc)))

# The module, its folder and the package's own folder, for each package that the programs take from another module.
LINKED = $(GO) list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}}|{{.Dir}}|{{$$.Dir}}{{end}}{{end}}' $(PROGRAMS)
PROGRAMS ?= ./cmd/...
LICENCES ?= dist/licences

# Gathers the licences of what is linked for GOOS. A package may have one beside its module's.
licences:
	mkdir -p '$(LICENCES)/go'
	cat "$$($(GO) env GOROOT)/LICENSE" > '$(LICENCES)/go/LICENSE'
	linked=$$($(LINKED)) && echo "$$linked" | while IFS='|' read -r module root package; do \
		find "$$root" "$$package" -maxdepth 1 -type f \
			\( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'patents*' \) ! -name '*.go' | \
		while read -r file; do \
			copy='$(LICENCES)'/$$module$${file#"$$root"}; \
			mkdir -p "$${copy%/*}" && cat "$$file" > "$$copy" || exit; \
		done || exit; \
		[ -d '$(LICENCES)'/$$module ] || { echo "$$module has no licence" >&2; exit 1; }; \
	done

PAGE ?= dist/area0.html
PAGE_PARTS = $(PAGE).parts

page:
	rm -rf '$(PAGE_PARTS)'
	GOOS=js GOARCH=wasm $(BUILD) -o '$(PAGE_PARTS)/area0.wasm' ./cmd/area0-page
	GOOS=js GOARCH=wasm $(MAKE) -s licences PROGRAMS=./cmd/area0-page LICENCES='$(PAGE_PARTS)/licences'
	$(GO) run cmd/area0-page/build.go -o '$(PAGE)' -version '$(VERSION)' -program '$(PAGE_PARTS)/area0.wasm' \
		-licences '$(PAGE_PARTS)/licences' -runtime "$$($(GO) env GOROOT)/lib/wasm/wasm_exec.js"
	rm -r '$(PAGE_PARTS)'

dist:
	rm -rf dist
	$(MAKE) page PAGE=dist/area0.html
	for platform in $(PLATFORMS); do \
		os=$${platform%/*}; arch=$${platform#*/}; name=area0-$(VERSION)-$$os-$$arch; \
		GOOS=$$os GOARCH=$$arch $(BUILD) -o dist/$$name/ ./cmd/... && \
		GOOS=$$os GOARCH=$$arch CGO_ENABLED=0 $(MAKE) -s licences LICENCES=dist/$$name/licences && \
		cp -R dist/area0.html README.md LICENSE CREDITS.md docs testdata vocab/schema.json dist/$$name/ && \
		if [ $$os = windows ]; then (cd dist && zip -qr $$name.zip $$name); \
		else tar -C dist -czf dist/$$name.tar.gz $$name; fi && \
		rm -r dist/$$name || exit; \
	done

clean:
	rm -rf bin dist
