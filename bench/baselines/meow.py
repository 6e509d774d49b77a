#!/usr/bin/python3
from pandocfilters import Str, toJSONFilter

toJSONFilter(lambda key, value, format, meta: Str("meow") if key == "Str" else None)
