# A profile states only what differs from the one that it extends.
format: profile/1
extends: default

authority:
  max_length: 4500  # metres; short, so that authorities are seen to grow on so short a line
