# Pins :io_lib.fread's directives, widths, literals and errors.
for {format, input} <- [
      {"~d ~s ~f ~a", "12 ab 1.5 x rest"},
      {"#~d @ ~d,~d: ~dx~d", "#1 @ 3,-4: 5x6"},
      {"~4d~2d~*c~3c", "202601-abcd"},
      {"~u~~~d", " 7~+8"},
      {"~u~~~d", "7~+8"},
      {"~d", "x"},
      {"~f", "1"},
      {"~d-~d", "1+2"},
      {"~d ~d", "1"},
      {"~d", ""}
    ] do
  IO.inspect(:io_lib.fread(String.to_charlist(format), String.to_charlist(input)), charlists: :as_lists)
end

IO.puts(:file.format_error(:enoent))
