#!/bin/sh
# Writes a class-data archive, which spares each start the loading of the classes that a training run used.
# Usage: share-classes.sh JAVA CLASSPATH ARCHIVE [--jdk-only]
# An archive that holds classes of the jars fits only while they stay in their place. One of JDK classes may move.
set -eu
java=$1 classpath=$2 archive=$3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"$java" -Xshare:off "-XX:DumpLoadedClassList=$scratch/classes" "-Djavafx.cachedir=$scratch" -cp "$classpath" \
  org.trapeze.cli.ClassDataTraining "$scratch" >/dev/null 2>&1
# Lambdas of picocli's old interfaces cannot be archived, and two that are alike crash Java 17 when it tries.
grep -v '^@lambda-proxy .*)Lpicocli/CommandLine\$I' "$scratch/classes" >"$scratch/archived"
[ -z "${4:-}" ] || classpath=
"$java" -Xshare:dump -XX:+UseSerialGC "-XX:ErrorFile=$scratch/crash" "-XX:SharedClassListFile=$scratch/archived" \
  "-XX:SharedArchiveFile=$archive.new" -cp "$classpath" >/dev/null 2>&1
mv -f "$archive.new" "$archive"
