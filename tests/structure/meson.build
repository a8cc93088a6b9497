test('structure', find_program('rules.sh'), env: test_env)
