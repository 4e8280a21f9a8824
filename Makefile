# Builds and installs the libraries, the command and the GAP package: see docs/install.md.
# Development needs only cargo. Keep to GNU make 3.81 and POSIX tools, which is what macOS has.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
GAP_PKG_DIR ?= ~/.gap/pkg

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
OBJCOPY ?= objcopy
GAP ?= gap
GAC ?= gac

ifneq ($(words $(CARGO_TARGET_DIR)),1)
$(error CARGO_TARGET_DIR must name one folder, with no space in its path)
endif

# Products are kept apart from cargo's, so that once they are made, installing needs no cargo.
BUILD := $(CARGO_TARGET_DIR)/make
RELEASE := $(CARGO_TARGET_DIR)/release

FUNCTIONS := ${shell sed -n 's/^[a-z].*[ *]\(sb_[a-z0-9_]*\)(.*/\1/p' include/sigmabraid.h}
SOURCES := Makefile Cargo.toml Cargo.lock packaging/configure.rs include/sigmabraid.h $(shell find src -name '*.rs')

.PHONY: all gap install uninstall install-gap uninstall-gap
.DELETE_ON_ERROR:
.DEFAULT_GOAL := all

# Each system's file names its shared library and the link to it, and gives the rules for both
# libraries. The ABI only grows, so the 0 in that name stays whatever the version.
include packaging/$(if $(filter Darwin,$(shell uname -s)),macos,elf).mk

# The script reads these from its environment, so that no path is ever quoted or split here.
export PREFIX BINDIR LIBDIR INCLUDEDIR DATADIR GAP_PKG_DIR DESTDIR GAP BUILD SONAME LINK SYSTEM_LIBS

all: $(addprefix $(BUILD)/,$(SONAME) libsigmabraid.a sigmabraid.1 \
	completions.bash completions.zsh completions.fish)

gap: $(BUILD)/gap/sigmabraid.so

install: all
install-gap: gap
install uninstall install-gap uninstall-gap:
	@sh packaging/install.sh $@

$(BUILD)/cargo.a: $(SOURCES)
	$(CARGO) build --release --locked --target-dir $(CARGO_TARGET_DIR)
	mkdir -p $(BUILD)/gap
	cp $(RELEASE)/sigmabraid $(BUILD)/sigmabraid
	cp $(RELEASE)/libsigmabraid.a $@

$(BUILD)/sigmabraid.1: $(BUILD)/cargo.a
	$(BUILD)/sigmabraid man > $@

$(BUILD)/completions.%: $(BUILD)/cargo.a
	$(BUILD)/sigmabraid completions $* > $@

$(BUILD)/gap/sigmabraid.so: $(wildcard bindings/gap/src/*) $(BUILD)/libsigmabraid.a
	awk -f bindings/gap/src/operations.awk include/sigmabraid.h > $(@D)/operations.h
	$(GAC) -d -p "-Iinclude -I$(@D) $(CFLAGS)" -P $(MODULE_FLAGS) \
		-L "$(BUILD)/libsigmabraid.a $(SYSTEM_LIBS)" -o $@ bindings/gap/src/sigmabraid.c
