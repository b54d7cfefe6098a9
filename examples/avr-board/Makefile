OUT ?= .

$(OUT)/board: board.c
	$(CC) -std=gnu2x -O2 -Wall -o "$@" board.c -lsimavr
