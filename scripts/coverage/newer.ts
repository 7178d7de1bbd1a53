/** What Elixir 1.15 to 1.18 and OTP 26 and 27 added, in the form that real_exports.exs prints, for an older Elixir. */
export const NEWER = `
Access find/1
Calendar.ISO parse_duration/1 shift_date/4 shift_naive_datetime/8 shift_time/5
Code ensure_all_loaded/1 ensure_all_loaded!/1 loaded?/1 print_diagnostic/1 print_diagnostic/2 with_diagnostics/1 with_diagnostics/2 delete_paths/1 append_paths/1 prepend_paths/1
Date after?/2 before?/2 shift/2
DateTime after?/2 before?/2 shift/2 shift/3 utc_now/2
Duration add/2 from_iso8601/1 from_iso8601!/1 multiply/2 negate/1 new!/1 subtract/2 to_iso8601/1 to_string/1 to_string/2
Enum product_by/2 sum_by/2
ExUnit.Callbacks start_link_supervised!/1 start_link_supervised!/2
ExUnit.DocTest doctest_file/1 doctest_file/2
Inspect.Algebra color_doc/3 fold/2
JSON decode/1 decode/3 decode!/1 encode!/1 encode!/2 encode_to_iodata!/1 encode_to_iodata!/2 protocol_encode/2
JSON.DecodeError
JSON.Encoder encode/2
Kernel is_non_struct_map/1 to_timeout/1 get_in/1
Keyword intersect/2 intersect/3 split_with/2
List ends_with?/2
Logger levels/0 default_formatter/0 default_formatter/1
Macro compile_apply/4 struct_info!/2
Map intersect/2 intersect/3 split_with/2
MapSet split_with/2
MismatchedDelimiterError
Module get_last_attribute/2 get_last_attribute/3
NaiveDateTime after?/2 before?/2 beginning_of_day/1 end_of_day/1 shift/2 utc_now/2
PartitionSupervisor resize!/2
Path relative_to/3 relative_to_cwd/2 safe_relative/2
Process alias/0 alias/1 monitor/2 set_label/1 unalias/1
Range split/2 to_list/1
Registry count_select/2 lock/3
Stream from_index/0 from_index/1
String byte_slice/3 replace_invalid/1 replace_invalid/2 valid?/2
Time after?/2 before?/2 shift/2 utc_now/2
URI append_path/2
:argparse
:json
:trace
:binary encode_hex/2
:lists enumerate/3 zip/3 zip3/4 zipwith/4 zipwith3/5
:maps iterator/2
:math tau/0
:proc_lib get_label/1 set_label/1 init_fail/2 init_fail/3
:ets first_lookup/1 last_lookup/1 next_lookup/2 prev_lookup/2 lookup_element/4 update_element/4
:sets filtermap/2 is_equal/2 map/2
:string jaro_similarity/2
:timer apply_after/2 apply_after/3 apply_interval/2 apply_interval/3 apply_repeatedly/2 apply_repeatedly/3 apply_repeatedly/4 tc/4
`;
