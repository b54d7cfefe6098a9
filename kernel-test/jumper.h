/* Included in gpio-sim.c: a jumper from line 5 to line 6, which follows the first one's output or its resistor. */
#define JUMPER_FROM 5
#define JUMPER_TO 6

static void jumper_follow(struct gpio_chip *gc)
{
	gpio_sim_apply_pull(gpiochip_get_data(gc), JUMPER_TO, gpio_sim_get(gc, JUMPER_FROM));
}

static void jumper_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	gpio_sim_set_multiple(gc, mask, bits);
	if (test_bit(JUMPER_FROM, mask))
		jumper_follow(gc);
}

static int jumper_direction_output(struct gpio_chip *gc, unsigned int offset, int value)
{
	int result = gpio_sim_direction_output(gc, offset, value);

	if (offset == JUMPER_FROM)
		jumper_follow(gc);
	return result;
}

static int jumper_set_config(struct gpio_chip *gc, unsigned int offset, unsigned long config)
{
	int result = gpio_sim_set_config(gc, offset, config);
	bool driven = gpio_sim_get_direction(gc, JUMPER_FROM) == GPIO_LINE_DIRECTION_OUT;

	/* An output beats the far end's resistor. */
	if (offset == JUMPER_FROM || (offset == JUMPER_TO && driven))
		jumper_follow(gc);
	return result;
}
