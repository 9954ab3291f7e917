add_executable(bindings bindings.cpp)
target_link_libraries(bindings few_ones::few_ones)
set_target_properties(bindings PROPERTIES SUFFIX .cjs)

# It is handed its binary and has no eval, so it loads under a strict CSP, from file:// and in Node.
target_link_options(bindings PRIVATE
  --bind -sMODULARIZE -sINCOMING_MODULE_JS_API=wasmBinary -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
  -sFILESYSTEM=0 -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=1073741824)
