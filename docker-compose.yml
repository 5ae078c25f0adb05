# Written by `rbc compose`. Change the lab file and write this one again.
#
#   docker compose up                    everything
#   docker compose up --scale trains=0   the line left free, if the lab has trains
#
# RBC_ADDRESS     This machine's address, for EVCs on other machines. Without it, loopback only.
# RBC_KEY         A KMAC in place of the key file's default.
# RBC_IXL_SECRET  Between RBCs and interlockings. The default is published and protects nothing.
#
# Each RBC has a console: the first at http://127.0.0.1:7910/, the next at 7920, and so on.
#
# RBC_CONSOLE_TOKEN    What it asks for. The default, published-test-token, protects nothing.
# RBC_CONSOLE_ADDRESS  Where it is published, in place of loopback. Set a token of your own first.
services:
  ixl-west:
    command:
      - "ixl"
      - "/lab/labs/chain.yaml"
      - "--name=west"
      - "--bind=0.0.0.0"
      - "--port=7900"
    environment:
      RBC_IXL_SECRET: "${RBC_IXL_SECRET:-published-test-secret}"
    volumes: &volumes
      - type: "bind"
        source: "./config/labs/chain.yaml"
        target: "/lab/labs/chain.yaml"
        read_only: true
      - type: "bind"
        source: "./config/lines/chain.yaml"
        target: "/lab/lines/chain.yaml"
        read_only: true
      - type: "bind"
        source: "./config/labs/test-keys.yaml"
        target: "/lab/labs/test-keys.yaml"
        read_only: true
    build: &build
      context: "."
      args:
        BASE_IMAGE: "${RBC_BASE_IMAGE:-python:3.11-slim}"
    user: "10001:10001"
    logging: &logging
      driver: "json-file"
      options:
        max-size: "20m"
        max-file: "3"

  rbc-west:
    command:
      - "serve"
      - "/lab/labs/chain.yaml"
      - "--name=west"
      - "--bind=0.0.0.0"
      - "--interlocking=ixl-west:7900"
      - "--console=0.0.0.0:7910"
      - "--console-host=rbc-west"
      - "--console-host=${RBC_CONSOLE_ADDRESS:-127.0.0.1}"
      - "--reach=middle=rbc-middle"
      - "--announce=west=${RBC_ADDRESS:-127.0.0.1}:7911"
      - "--announce=middle=${RBC_ADDRESS:-127.0.0.1}:7921"
    environment:
      RBC_KEY: "${RBC_KEY:-}"
      RBC_CONSOLE_TOKEN: "${RBC_CONSOLE_TOKEN:-published-test-token}"
      RBC_IXL_SECRET: "${RBC_IXL_SECRET:-published-test-secret}"
    ports:
      - "${RBC_ADDRESS:-127.0.0.1}:7911:7911"
      - "${RBC_ADDRESS:-127.0.0.1}:30993:30993"
      - "${RBC_CONSOLE_ADDRESS:-127.0.0.1}:7910:7910"
    depends_on:
      - "ixl-west"
    volumes:
      - type: "bind"
        source: "./config/labs/chain.yaml"
        target: "/lab/labs/chain.yaml"
        read_only: true
      - type: "bind"
        source: "./config/lines/chain.yaml"
        target: "/lab/lines/chain.yaml"
        read_only: true
      - type: "bind"
        source: "./config/labs/test-keys.yaml"
        target: "/lab/labs/test-keys.yaml"
        read_only: true
      - type: "volume"
        source: "data-west"
        target: "/data"
    build: *build
    user: "10001:10001"
    logging: *logging

  ixl-middle:
    command:
      - "ixl"
      - "/lab/labs/chain.yaml"
      - "--name=middle"
      - "--bind=0.0.0.0"
      - "--port=7900"
    environment:
      RBC_IXL_SECRET: "${RBC_IXL_SECRET:-published-test-secret}"
    volumes: *volumes
    build: *build
    user: "10001:10001"
    logging: *logging

  rbc-middle:
    command:
      - "serve"
      - "/lab/labs/chain.yaml"
      - "--name=middle"
      - "--bind=0.0.0.0"
      - "--interlocking=ixl-middle:7900"
      - "--console=0.0.0.0:7920"
      - "--console-host=rbc-middle"
      - "--console-host=${RBC_CONSOLE_ADDRESS:-127.0.0.1}"
      - "--reach=east=rbc-east"
      - "--announce=middle=${RBC_ADDRESS:-127.0.0.1}:7921"
      - "--announce=west=${RBC_ADDRESS:-127.0.0.1}:7911"
      - "--announce=east=${RBC_ADDRESS:-127.0.0.1}:7931"
    environment:
      RBC_KEY: "${RBC_KEY:-}"
      RBC_CONSOLE_TOKEN: "${RBC_CONSOLE_TOKEN:-published-test-token}"
      RBC_IXL_SECRET: "${RBC_IXL_SECRET:-published-test-secret}"
    ports:
      - "${RBC_ADDRESS:-127.0.0.1}:7921:7921"
      - "${RBC_CONSOLE_ADDRESS:-127.0.0.1}:7920:7920"
    depends_on:
      - "ixl-middle"
    volumes:
      - type: "bind"
        source: "./config/labs/chain.yaml"
        target: "/lab/labs/chain.yaml"
        read_only: true
      - type: "bind"
        source: "./config/lines/chain.yaml"
        target: "/lab/lines/chain.yaml"
        read_only: true
      - type: "bind"
        source: "./config/labs/test-keys.yaml"
        target: "/lab/labs/test-keys.yaml"
        read_only: true
      - type: "volume"
        source: "data-middle"
        target: "/data"
    build: *build
    user: "10001:10001"
    logging: *logging

  ixl-east:
    command:
      - "ixl"
      - "/lab/labs/chain.yaml"
      - "--name=east"
      - "--bind=0.0.0.0"
      - "--port=7900"
    environment:
      RBC_IXL_SECRET: "${RBC_IXL_SECRET:-published-test-secret}"
    volumes: *volumes
    build: *build
    user: "10001:10001"
    logging: *logging

  rbc-east:
    command:
      - "serve"
      - "/lab/labs/chain.yaml"
      - "--name=east"
      - "--bind=0.0.0.0"
      - "--interlocking=ixl-east:7900"
      - "--console=0.0.0.0:7930"
      - "--console-host=rbc-east"
      - "--console-host=${RBC_CONSOLE_ADDRESS:-127.0.0.1}"
      - "--announce=east=${RBC_ADDRESS:-127.0.0.1}:7931"
      - "--announce=middle=${RBC_ADDRESS:-127.0.0.1}:7921"
    environment:
      RBC_KEY: "${RBC_KEY:-}"
      RBC_CONSOLE_TOKEN: "${RBC_CONSOLE_TOKEN:-published-test-token}"
      RBC_IXL_SECRET: "${RBC_IXL_SECRET:-published-test-secret}"
    ports:
      - "${RBC_ADDRESS:-127.0.0.1}:7931:7931"
      - "${RBC_CONSOLE_ADDRESS:-127.0.0.1}:7930:7930"
    depends_on:
      - "ixl-east"
    volumes:
      - type: "bind"
        source: "./config/labs/chain.yaml"
        target: "/lab/labs/chain.yaml"
        read_only: true
      - type: "bind"
        source: "./config/lines/chain.yaml"
        target: "/lab/lines/chain.yaml"
        read_only: true
      - type: "bind"
        source: "./config/labs/test-keys.yaml"
        target: "/lab/labs/test-keys.yaml"
        read_only: true
      - type: "volume"
        source: "data-east"
        target: "/data"
    build: *build
    user: "10001:10001"
    logging: *logging

  trains:
    command:
      - "traffic"
      - "/lab/labs/chain.yaml"
      - "--reach=west=rbc-west"
      - "--reach=middle=rbc-middle"
      - "--reach=east=rbc-east"
    environment:
      RBC_KEY: "${RBC_KEY:-}"
    depends_on:
      - "rbc-west"
      - "rbc-middle"
      - "rbc-east"
    volumes: *volumes
    build: *build
    user: "10001:10001"
    logging: *logging

volumes:
  data-west:
  data-middle:
  data-east:
