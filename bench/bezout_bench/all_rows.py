"""Every row, in the order of the table."""

from .cliff_rows import CLIFF_ROWS
from .ideal_rows import IDEAL_ROWS
from .main_rows import RELEASE_ROWS, THREAD_ROWS
from .question_rows import QUESTION_ROWS
from .ring_rows import RING_ROWS
from .rows import ROWS

ALL_ROWS = ROWS + RING_ROWS + IDEAL_ROWS + QUESTION_ROWS + CLIFF_ROWS + RELEASE_ROWS + THREAD_ROWS
