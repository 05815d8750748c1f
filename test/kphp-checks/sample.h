#define FFI_SCOPE "shapes"
#include <stdint.h>
/* A point. */
typedef struct { float x, y; } Point;
typedef struct Canvas Canvas;
typedef int (*Visitor)(const Point *point, void *state);
union Cell { unsigned char bytes[4][2]; long long wide; Visitor visit; };
enum Fill { FILL_NONE, FILL_SOLID = 0x10, FILL_BACK = -1, };
extern const char *last_error;
Canvas **open_canvas(const char *const title, size_t, enum Fill fill, ...);
// @kphp-ffi-signalsafe
void flush(void);
unsigned short walk(Canvas*, Visitor visitor);
