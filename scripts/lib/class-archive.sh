# Class-data archives, which let the JVM map classes that it would otherwise load and verify.
#
# A command that finds no archive records the classes that it loads. Once it has ended, a process
# of the lowest priority turns that list into an archive. Nobody waits for this, and without an
# archive, or with one that the JVM rejects, a command merely starts more slowly.

# Sets $archive_option for a kind of command.
#   $1  the kind's name
#   $2  the jars to archive, which must be the start of the class path
#   $3  and the rest: classes that only a command which did all its work has loaded
choose_class_archive() {
  local folder=$TWINLIGHT_CACHE/class-archives jars key
  archive_option=-Xshare:auto
  [ "${TWINLIGHT_CLASS_ARCHIVE:-on}" != off ] || return 0
  IFS=: read -r -a jars <<<"$2"
  key=$(ls -lL "$(command -v "$java")" "${jars[@]}" 2>&1 | cksum | cut -d ' ' -f 1) || return 0
  if [ -r "$folder/$1-$key.jsa" ]; then
    archive_option=-XX:SharedArchiveFile=$folder/$1-$key.jsa
  elif mkdir -p "$folder" 2>/dev/null && [ -w "$folder" ]; then
    archive_option=-XX:DumpLoadedClassList=$folder/$$.classes
    archive_after_exit "$folder" "$key" "$@" </dev/null >/dev/null 2>&1 &
  fi
}

archive_after_exit() {
  local folder=$1 key=$2 kind=$3 jars=$4 proof complete=true
  local classes=$$.classes draft=$$.draft
  exec 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&- # The caller's locks must end with the command.
  set +e
  cd "$folder" || return
  while kill -0 $$; do sleep 1; done

  find . -name '*.lock' -mmin +30 -exec rmdir {} +
  find . \( -name '*.classes' -o -name '*.draft' \) -mtime +1 -delete
  for proof in "${@:5}"; do
    grep -q "^$proof" "$classes" || complete=false
  done
  if $complete && [ ! -e "$kind-$key.jsa" ] && mkdir "$kind.lock"; then
    nice -n 19 "$java" "@$home/conf/jvm.options" -Xshare:dump -cp "$jars" \
      -XX:SharedClassListFile="$classes" -XX:SharedArchiveFile="$draft" || return
    rm -f "$kind"-*.jsa
    mv "$draft" "$kind-$key.jsa"
    rmdir "$kind.lock"
  fi
  rm -f "$classes"
}
