#!/usr/bin/env node
// A package manager links this file before the build exists.
require('#command');
