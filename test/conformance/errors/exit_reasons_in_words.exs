# Pins format_exit for OTP's reasons, nested ones included, and the formatting of stack traces.
trace = [{Foo, :bar, [1, "x"], [file: String.to_charlist("a.ex"), line: 3]}]
failed = &{:shutdown, {:failed_to_start_child, &1, &2}}

for reason <- [
      :noconnection,
      :calling_self,
      {:nodedown, :a@b},
      {:bad_call, 1},
      {:bad_return, {M, :init, 1}},
      {:start_spec, {:duplicate_child_name, W}},
      {:start_spec, {:invalid_restart_type, 1}},
      {:start_spec, :missing_id},
      {:supervisor_data, {:invalid_intensity, -1}},
      failed.(W, {:EXIT, {:undef, trace}}),
      failed.(W, {:already_started, 1}),
      failed.(W, failed.(X, {%RuntimeError{message: "a\nb"}, trace})),
      {{:nocatch, 1}, trace},
      {{:badarg, trace}, {GenServer, :call, [1]}},
      {:x, []},
      {:x, {M, :f, 2}},
      {:x, [1]}
    ] do
  IO.puts(Exception.format_exit(reason))
end

IO.puts(Exception.format(:exit, {:badarg, trace}, trace))
IO.puts(Exception.format(:throw, 1, trace))
IO.puts(Exception.format({:EXIT, :someone}, :killed, trace))

IO.puts(
  Exception.format_stacktrace([
    {A, :__MODULE__, 0, []},
    {A, :__FILE__, 1, [file: "a", line: 0]},
    {&abs/1, 1, []},
    {A, :"-f/1-fun-0-", [1], []}
  ])
)

IO.inspect([
  Exception.format_stacktrace([]),
  Exception.format_file_line(nil, 1),
  Exception.format_file_line("a", nil, " "),
  Exception.format_file_line_column("a", 1, 2),
  Exception.format_fa(&abs/1, [1])
])
