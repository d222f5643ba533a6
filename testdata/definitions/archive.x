/* A made-up protocol for an archive of files. */

%#include <stdint.h>

#define NAME_LIMIT 0x10
#ifndef SMALL_DEVICE
const BLOCK_LIMIT = 0100;
#else
const BLOCK_LIMIT = 8;
#endif

namespace archive {

/* Names one file within its folder. */
typedef string file_name<NAME_LIMIT>;
typedef opaque digest[6];

enum file_kind {
    REGULAR = 1, // holds data
    FOLDER,
    LINK = 0x10,
    UNKNOWN = -1
};

/*
 * What a file holds,
 * by its kind.
 */
union contents switch (file_kind kind) {
case REGULAR:
    struct {
        digest sum;
        opaque block<BLOCK_LIMIT>;
    } data;
case FOLDER:
    struct entry *first;
case LINK:
    file_name target; /* It may not exist. */
default:
    void;
};

/* One file, in a list of those in its folder. */
struct entry {
    file_name name;
    unsigned hyper inode;
    bool is_hidden;
    u_short mode;
    float ratings<3>;
    contents contents;
    union switch (int v) {
    case 0:
        void;
    case -1:
    case 1:
        double weight;
    } extra;
    entry *next;
};

union reply switch (unsigned status) {
case 0:
    entry found;
default:
    string reason<>;
};

}

program ARCHIVE_PROGRAM {
    version ARCHIVE_VERSION {
        reply LOOK_UP(file_name) = 1;
    } = 1;
} = 0x20000001;
