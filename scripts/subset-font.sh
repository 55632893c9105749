#!/bin/sh
# Cuts the weights and letters of the first screen out of Inter. Needs `pip install fonttools brotli`.
# The ranges must match those in src/ui/styles/fonts.css.
set -e

cut() {
  font=src/ui/styles/fonts/inter-$1.woff2
  fonttools varLib.instancer -q "node_modules/@fontsource-variable/inter/files/inter-$1-wght-normal.woff2" wght=400:700 -o "$font"
  fonttools subset "$font" --unicodes="$2" --layout-features=calt,ccmp,kern,mark,tnum --name-IDs='*' --flavor=woff2 --output-file="$font"
}

cut latin 0-7e,a0,b0-b3,b5,b7,b9,bd,d7,304,2009,200b,2013-2014,2018-2019,201c-201d,2026,202f,2032-2033,2212
cut greek 391-3a9,3b1-3c9
